"""The dialogs that bring data into the open project. The reading itself is in `app.exchange`."""
