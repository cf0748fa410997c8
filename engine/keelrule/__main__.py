from keelrule.cli import run

run()
