"""The gear-cad command: one module for each subcommand. Its flags are public, its code is private."""
