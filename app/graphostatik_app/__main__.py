from graphostatik_app.main import main

raise SystemExit(main())
