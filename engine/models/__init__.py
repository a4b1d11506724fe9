"""A module per block of the format. A block that needs several is a folder, entered by `model.py`."""
