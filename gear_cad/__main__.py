from gear_cad.cli._main import process

if __name__ == "__main__":
    raise SystemExit(process())
