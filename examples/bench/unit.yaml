# A profile: what the unit under test is. This one has every protocol.
name: XPDR-500
edition: do181e
level: 5
acas: do185b
max_airspeed_kt: 480
details:
  serial number: "0017"
