"""Run a fareindex command, and at one moment kill it or fill its disk.

    python sabotage.py kill|full_disk seconds|writes MOMENT ARGUMENT...

The moment is a time, or a count of the command's changes to files, since a short command spends nearly all
its time starting. The disk is full in that no file can take another byte. The last line gives the count.
"""

import atexit
import os
import resource
import signal
import sys
import threading

from fareindex.cli import main

CHANGES = {"os.rename", "os.mkdir", "os.remove", "os.link", "os.symlink"}
fault, unit, moment, *arguments = sys.argv[1:]
writes = 0


def strike():
    if fault == "kill":
        os.kill(os.getpid(), signal.SIGKILL)
    resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))


def count(event, details):
    global writes
    if event in CHANGES or (event == "open" and details[2] & (os.O_WRONLY | os.O_RDWR)):
        writes += 1
        if unit == "writes" and writes == int(moment):
            strike()


sys.dont_write_bytecode = True
sys.addaudithook(count)
atexit.register(lambda: print(f"\n{writes}"))
if unit == "seconds":
    timer = threading.Timer(float(moment), strike)
    timer.daemon = True
    timer.start()
main(arguments)
