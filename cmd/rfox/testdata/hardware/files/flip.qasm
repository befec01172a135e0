// Every shot gives "1 01". No chip runs it as it stands.
OPENQASM 3.0;
include "stdgates.inc";
qubit[3] q;
bit[2] c;
bit last;
x q[0];
cx q[0], q[2];
c = measure q[0:1];
last = measure q[2];
