"""The main window: start page, project tree, and the commands of its menus."""
