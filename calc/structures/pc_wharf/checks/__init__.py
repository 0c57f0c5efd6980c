"""Every check, made at every section as arrays and printable for any one of them."""
