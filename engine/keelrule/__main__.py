import sys

from keelrule.cli import main

sys.exit(main())
