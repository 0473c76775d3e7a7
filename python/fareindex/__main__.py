from fareindex.cli import main

main()
