"""One module for each file format. Each turns a part or a pair into bytes. Private."""
