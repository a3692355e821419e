from camdemo.cli import main

raise SystemExit(main())
