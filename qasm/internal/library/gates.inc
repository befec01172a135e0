// The gates of other toolchains' libraries that the gate table lacks. Each is exact, phase included.

// qelib1.inc, with the matrices that Qiskit gives its gates.
gate u0(idle) a { id a; }
gate u2(phi, lambda) a { u(pi / 2, phi, lambda) a; }
gate cu3(theta, phi, lambda) a, b { cu(theta, phi, lambda, 0) a, b; }
gate cs a, b { cp(pi / 2) a, b; }
gate csdg a, b { cp(-pi / 2) a, b; }
gate csx a, b { ctrl @ sx a, b; }
gate c3x a, b, c, d { ctrl(3) @ x a, b, c, d; }
gate c4x a, b, c, d, e { ctrl(4) @ x a, b, c, d, e; }
gate c3sqrtx a, b, c, d { ctrl(3) @ sx a, b, c, d; }

// Toffoli gates up to relative phases, which need fewer cx (Maslov, arXiv:1508.03273).
gate t_sandwich a, target { t target; cx a, target; tdg target; }
gate parity_phases a, b, target { t_sandwich b, target; cx a, target; t_sandwich b, target; }
gate rccx a, b, target { h target; parity_phases a, b, target; h target; }
gate rc3x a, b, c, target {
  h target; t_sandwich c, target; h target;
  cx a, target; parity_phases a, b, target;
  h target; t_sandwich c, target; h target;
}

// Braket.
gate prx(theta, phi) a { u(theta, phi - pi / 2, pi / 2 - phi) a; }
gate gpi(phi) a { u(pi, phi, pi - phi) a; }
gate gpi2(phi) a { prx(pi / 2, phi) a; }
gate cv a, b { csx a, b; }
gate cphaseshift00(phi) a, b { negctrl(2) @ gphase(phi) a, b; }
gate cphaseshift01(phi) a, b { negctrl @ p(phi) a, b; }
gate cphaseshift10(phi) a, b { negctrl @ p(phi) b, a; }
gate pswap(phi) a, b { swap a, b; rzz(phi) a, b; gphase(phi / 2); }
gate xy(theta) a, b { rxx(-theta / 2) a, b; ryy(-theta / 2) a, b; }
gate ms(phi0, phi1, theta) a, b {
  rz(-phi0) a; rz(-phi1) b;
  rxx(theta) a, b;
  rz(phi0) a; rz(phi1) b;
}

// hqslib1.inc.
gate U1q(theta, phi) a { prx(theta, phi) a; }
gate ZZ a, b { rzz(pi / 2) a, b; }
gate Rxxyyzz(alpha, beta, gamma) a, b { rxx(alpha) a, b; ryy(beta) a, b; rzz(gamma) a, b; }
