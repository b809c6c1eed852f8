document: eec-note
title: EUROCONTROL EEC Note 04/2001
clauses:
  2: {shalls: 0, title: Deciding what to test}
  2.5: {shalls: 0, title: Choosing the ramp procedures}
  2.5.2: {shalls: 0, title: How procedures are chosen and numbered}
  2.5.4: {shalls: 0, title: Which procedures the ramp set runs}
  3: {shalls: 0, title: Testing on the ramp}
  3.1: {shalls: 0, title: The ramp procedures}
  3.1.3: {shalls: 0, title: Conditions and formats for ramp protocol tests}
  3.2: {shalls: 0, title: Operating the ramp set}
  3.2.1: {shalls: 0, title: Modules and buttons on the ramp}
  3.2.2: {shalls: 0, title: The dialogue around one procedure}
  3.2.3: {shalls: 0, title: Planned lists of procedures}
  3.2.4: {shalls: 0, title: Running without prompts}
  3.2.5: {shalls: 0, title: Changing test parameters}
  3.2.6: {shalls: 0, title: Keeping ramp results}
  3.2.6.1: {shalls: 0, title: What the ramp set records}
  3.2.6.2: {shalls: 0, title: Exporting and printing ramp results}
  3.2.7: {shalls: 0, title: Self-test and distance on the ramp}
  3.3: {shalls: 0, title: The ramp set serves all its tests}
  3.3.1: {shalls: 0, title: What the ramp set transmits}
  3.3.2: {shalls: 0, title: What the ramp set measures}
  3.3.3: {shalls: 0, title: The ramp set's screen}
  4: {shalls: 0, title: Testing in the laboratory}
  4.1: {shalls: 0, title: The laboratory procedures and their conventions}
  4.2: {shalls: 0, title: Operating the laboratory bench}
  4.2.1: {shalls: 0, title: Data files for laboratory tests}
  4.2.2: {shalls: 0, title: Running and watching laboratory tests}
  4.2.3: {shalls: 0, title: What a laboratory module holds}
  4.2.4: {shalls: 0, title: Modules written by users}
  4.2.5: {shalls: 0, title: Keeping laboratory results}
  4.2.5.1: {shalls: 0, title: What the laboratory bench records}
  4.2.5.2: {shalls: 0, title: Exporting and printing laboratory results}
  4.3: {shalls: 0, title: Two RF units and a computer}
  4.3.1: {shalls: 0, title: What the laboratory bench transmits}
  4.3.2: {shalls: 0, title: What the laboratory bench measures}
  4.3.3: {shalls: 0, title: The laboratory computer and its cards}
  4.3.4: {shalls: 0, title: Self-test and simulated range}
  P1: {shalls: 0, title: Checking parity with known vectors}
  P2: {shalls: 0, title: Checking which interrogations are answered}
  P4: {shalls: 0, title: Checking the non-selective lockout}
  P5: {shalls: 0, title: Checking the multisite lockouts}
  P6: {shalls: 0, title: Checking squitter rates and contents}
  P7: {shalls: 0, title: "Checking alert, SPI and ground status"}
  P9: {shalls: 0, title: Checking that other addresses are refused}
  P10: {shalls: 0, title: Checking the reported altitude}
  P11: {shalls: 0, title: Checking the reported identity code}
  P12: {shalls: 0, title: Checking RI in air-air replies}
  P13: {shalls: 0, title: Counting replies for each PR}
  P15: {shalls: 0, title: Checking delivery of Comm-A messages}
  P17: {shalls: 0, title: Checking that registers can be read}
  P19: {shalls: 0, title: Checking what registers hold}
  P21: {shalls: 0, title: Test of directed and broadcast Comm-B}
  P22: {shalls: 0, title: Test of the downlink buffer}
  P23: {shalls: 0, title: Test of a downlink interface without storage}
  P24: {shalls: 0, title: Checking the uplink ELM}
  P26: {shalls: 0, title: Checking the downlink ELM}
  P28: {shalls: 0, title: Checking downlink ELM data}
  P35: {shalls: 0, title: Checking for a coordination reply}
  P53: {shalls: 0, title: Measuring Mode A/C reply delay}
  P55: {shalls: 0, title: Counting replies that nothing asked for}
  P59: {shalls: 0, title: Measuring Mode A/C dead time}
  P60: {shalls: 0, title: Measuring suppression time}
  P61: {shalls: 0, title: Mode A/C sensitivity across frequency}
  P62: {shalls: 0, title: Suppression against the level of P2}
  P63: {shalls: 0, title: Suppression against the spacing of P2}
  P65: {shalls: 0, title: Replies amid added pulses}
  P66: {shalls: 0, title: Replies against the spacing of P3}
  P72: {shalls: 0, title: Measuring Mode S power and pulses}
  P73: {shalls: 0, title: Measuring Mode S reply delay}
  P75: {shalls: 0, title: Mode A and Mode S rates together}
  P76: {shalls: 0, title: Checking the two antennas}
  P78: {shalls: 0, title: Measuring Mode S dead time}
  P79: {shalls: 0, title: Suppression time at the Mode S rate}
  P80: {shalls: 0, title: Mode S sensitivity across frequency}
