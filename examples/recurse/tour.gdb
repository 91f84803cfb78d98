# A short tour, for a gdb that is connected to `whydbg serve recurse.why`.
set trace-commands on
break factorial if n == 7
continue
backtrace
finish
print calls
print factorial(5)
delete
tbreak inner
continue
watch calls
reverse-continue
delete
continue
