"""The pictures' colours."""

BLUE = "#2b6ca3"
RED = "#c9303c"
PINK = "#e89aa0"
GREY = "#b4bcc6"
