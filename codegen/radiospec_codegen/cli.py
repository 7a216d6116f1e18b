"""The command under the name that scripts and installed entry points of release 0.1.0 use."""

from radiospec_tools.cli import main

if __name__ == "__main__":
    raise SystemExit(main())
