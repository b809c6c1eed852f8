document: do181d
title: RTCA DO-181D, working draft of 2006
clauses:
  1: {shalls: 0, title: What the standard covers}
  1.4: {shalls: 0, title: How Mode S is used}
  1.4.3: {shalls: 0, title: Grades of transponder}
  1.4.3.1: {shalls: 0, title: The surveillance-only grade}
  1.4.3.2: {shalls: 0, title: The grade with Comm-A and Comm-B}
  1.4.3.2.1: {shalls: 0, title: The grade that receives ELMs}
  1.4.3.2.2: {shalls: 0, title: The grade that also sends ELMs}
  1.4.3.2.3: {shalls: 0, title: The grade with parallel transactions}
  2: {shalls: 0, title: Requirements and tests of the equipment}
  2.1: {shalls: 0, title: Design rules and the signals to expect}
  2.1.1: {shalls: 1, title: Installable without harming airworthiness}
  2.1.2: {shalls: 2, title: "Works as declared, endangers nobody"}
  2.1.3: {shalls: 1, title: US radio regulations apply}
  2.1.4: {shalls: 1, title: Self-extinguishing materials}
  2.1.5: {shalls: 1, title: Controls cannot do lasting harm}
  2.1.6: {shalls: 1, title: Maintenance controls out of reach}
  2.1.7: {shalls: 5, title: What the crew can control}
  2.1.9: {shalls: 1, title: Testing leaves no damage}
  2.1.11: {shalls: 0, title: The uplink waveform}
  2.1.11.1: {shalls: 0, title: Uplink carriers to expect}
  2.1.11.2: {shalls: 0, title: How pulses and reversals are measured}
  2.1.11.3: {shalls: 0, title: Pulse interrogations}
  2.1.11.3.1: {shalls: 0, title: Shapes of P1 to P5}
  2.1.11.3.2: {shalls: 0, title: Spacings in pulse interrogations}
  2.1.11.3.3: {shalls: 0, title: "Levels of P2, P3 and P4"}
  2.1.11.4: {shalls: 0, title: Phase-keyed interrogations}
  2.1.11.4.1: {shalls: 0, title: Shape of P6}
  2.1.11.4.2: {shalls: 0, title: Levels within a Mode S interrogation}
  2.1.11.4.3: {shalls: 0, title: Where phase reversals may fall}
  2.1.11.4.4: {shalls: 0, title: Timing of a Mode S interrogation}
  2.1.11.4.5: {shalls: 0, title: How chips carry bits}
  2.2: {shalls: 0, title: What the transponder must do}
  2.2.1: {shalls: 0, title: Where signal levels are measured}
  2.2.2: {shalls: 0, title: The receiver}
  2.2.2.1: {shalls: 1, title: Coping with off-nominal interrogations}
  2.2.2.2: {shalls: 2, title: Sensitivity across the channel}
  2.2.2.3: {shalls: 1, title: Rejecting signals off the channel}
  2.2.2.4: {shalls: 6, title: Triggering levels and reply ratios}
  2.2.3: {shalls: 0, title: The transmitter}
  2.2.3.1: {shalls: 1, title: The downlink carrier}
  2.2.3.2: {shalls: 1, title: Limits of transmitted power}
  2.2.3.3: {shalls: 2, title: Leakage between transmissions}
  2.2.3.4: {shalls: 1, title: Reply rates add up}
  2.2.3.4.1: {shalls: 3, title: Least Mode A/C reply rates}
  2.2.3.4.2: {shalls: 4, title: Least Mode S reply rates}
  2.2.3.5: {shalls: 1, title: Spare capacity for repeating downlink segments}
  2.2.4: {shalls: 0, title: The downlink waveform}
  2.2.4.1: {shalls: 0, title: Pulses of a Mode A/C reply}
  2.2.4.1.1: {shalls: 1, title: F1 and F2}
  2.2.4.1.2: {shalls: 1, title: Places of the code pulses}
  2.2.4.1.3: {shalls: 5, title: The SPI pulse and IDENT}
  2.2.4.1.4: {shalls: 2, title: Form of Mode A/C pulses}
  2.2.4.1.5: {shalls: 3, title: Accuracy of Mode A/C pulse places}
  2.2.4.1.6: {shalls: 3, title: Timing of a Mode A/C reply}
  2.2.4.2: {shalls: 0, title: How pulse position carries a bit}
  2.2.4.2.1: {shalls: 3, title: The four opening pulses}
  2.2.4.2.2: {shalls: 5, title: The block of reply bits}
  2.2.4.2.3: {shalls: 4, title: "Edges, evenness and spectrum in Mode S"}
  2.2.4.2.4: {shalls: 2, title: The half-microsecond grid}
  2.2.4.2.5: {shalls: 4, title: Timing of a Mode S reply}
  2.2.5: {shalls: 0, title: Suppression by P2 and P5}
  2.2.5.1: {shalls: 9, title: Suppression by P2}
  2.2.5.2: {shalls: 1, title: Suppression by P5}
  2.2.6: {shalls: 3, title: Pass rates for the decoder}
  2.2.6.1: {shalls: 0, title: Levels of P4 to accept and refuse}
  2.2.6.1.1: {shalls: 2, title: Level of a long P4}
  2.2.6.1.2: {shalls: 2, title: Level of a short P4}
  2.2.6.2: {shalls: 4, title: Spacings to accept and refuse}
  2.2.6.3: {shalls: 4, title: Widths to accept and refuse}
  2.2.6.4: {shalls: 5, title: Windows for the sync}
  2.2.7: {shalls: 0, title: "Echoes, recovery and reply limiters"}
  2.2.7.1: {shalls: 0, title: Working amid echoes}
  2.2.7.1.1: {shalls: 2, title: Raising the threshold against echoes}
  2.2.7.1.2: {shalls: 1, title: Desensitisation by narrow pulses}
  2.2.7.2: {shalls: 2, title: Regaining sensitivity after a pulse}
  2.2.7.2.1: {shalls: 1, title: Recovering when no reply is due}
  2.2.7.2.3: {shalls: 1, title: Suppression pairs spare Mode S}
  2.2.7.2.4: {shalls: 1, title: Recovering after refusing Mode S}
  2.2.7.2.5: {shalls: 1, title: Recovering after refusing intermode}
  2.2.7.2.6: {shalls: 1, title: Deafness after a reply}
  2.2.7.3: {shalls: 1, title: The two limiters are independent}
  2.2.7.3.1: {shalls: 3, title: The adjustable Mode A/C limiter}
  2.2.7.3.2: {shalls: 1, title: The optional Mode S limiter}
  2.2.8: {shalls: 0, title: Answering amid interference}
  2.2.8.1: {shalls: 1, title: Mode S amid weak stray pulses}
  2.2.8.2: {shalls: 2, title: A pulse on top of P6}
  2.2.8.3: {shalls: 4, title: A suppression pair over Mode S}
  2.2.8.4: {shalls: 1, title: Mode S amid other L-band systems}
  2.2.8.5: {shalls: 1, title: Precedence among coinciding patterns}
  2.2.9: {shalls: 0, title: Unprompted replies}
  2.2.9.1: {shalls: 1, title: Random Mode A/C triggering}
  2.2.9.2: {shalls: 1, title: Unprompted Mode S replies}
  2.2.10: {shalls: 0, title: The transponder checks itself}
  2.2.10.1: {shalls: 5, title: Limits on testing itself}
  2.2.10.2: {shalls: 2, title: Watching its own squitters}
  2.2.10.3: {shalls: 1, title: Illegal addresses are failures}
  2.2.10.4: {shalls: 4, title: The validity output}
  2.2.11: {shalls: 1, title: Recovering from the suppression line}
  2.2.12: {shalls: 3, title: Working with two antennas}
  2.2.12.1: {shalls: 5, title: Choosing the stronger antenna}
  2.2.12.2: {shalls: 4, title: Choosing the earlier antenna}
  2.2.12.3: {shalls: 1, title: Quiet on the other antenna}
  2.2.12.4: {shalls: 1, title: Matching the two channels' delays}
  2.2.12.5: {shalls: 0, title: Antennas for squitters}
  2.2.12.5.1: {shalls: 4, title: Antennas for the acquisition squitter}
  2.2.12.5.2: {shalls: 4, title: Antennas for extended squitters}
  2.2.13: {shalls: 0, title: Inputs and data link interfaces}
  2.2.13.1: {shalls: 0, title: The inputs that surveillance needs}
  2.2.13.1.1: {shalls: 8, title: "Address, top speed and registration as inputs"}
  2.2.13.1.2: {shalls: 25, title: Inputs that change in flight}
  2.2.13.2: {shalls: 0, title: Data that only passes through}
  2.2.13.2.2: {shalls: 1, title: Error rates allowed on the interface}
  2.2.13.3: {shalls: 0, title: Interfaces for Comm-A and Comm-B}
  2.2.13.3.1: {shalls: 6, title: Passing interrogations to the data link}
  2.2.13.3.2: {shalls: 6, title: Taking reply data from the data link}
  2.2.13.4: {shalls: 0, title: Interfaces for ELMs}
  2.2.13.4.1: {shalls: 5, title: How fast uplink ELMs are passed on}
  2.2.13.4.2: {shalls: 2, title: Downlink segments a second}
  2.2.13.4.3: {shalls: 2, title: Naming the site that sent an ELM}
  2.2.13.5: {shalls: 2, title: Withdrawing a message before closeout}
  2.2.14: {shalls: 0, title: Formats and fields}
  2.2.14.1: {shalls: 1, title: The two lengths of a frame}
  2.2.14.2: {shalls: 0, title: Order and weight of bits}
  2.2.14.4: {shalls: 0, title: The fields and their index}
  2.2.14.4.2: {shalls: 0, title: Where AC appears}
  2.2.14.4.3: {shalls: 0, title: Where AP appears}
  2.2.14.4.4: {shalls: 0, title: AQ is echoed}
  2.2.14.4.5: {shalls: 3, title: Codes of CA}
  2.2.14.4.7: {shalls: 0, title: DI selects the layout of SD}
  2.2.14.4.8: {shalls: 2, title: Codes of DR and their priority}
  2.2.14.4.9: {shalls: 1, title: Codes of FS}
  2.2.14.4.11: {shalls: 3, title: Range and use of II codes}
  2.2.14.4.12: {shalls: 0, title: The bit that tells acknowledgement from segment}
  2.2.14.4.13: {shalls: 0, title: Position of the MA field}
  2.2.14.4.14: {shalls: 0, title: Position of MB and its register number}
  2.2.14.4.15: {shalls: 1, title: What MC carries}
  2.2.14.4.16: {shalls: 0, title: The 80 data bits of DF24}
  2.2.14.4.17: {shalls: 0, title: Position of the MU field}
  2.2.14.4.19: {shalls: 0, title: Numbering of uplink segments}
  2.2.14.4.20: {shalls: 0, title: Numbering of downlink segments}
  2.2.14.4.21: {shalls: 1, title: Commands in PC}
  2.2.14.4.22: {shalls: 2, title: The code overlaid in PI}
  2.2.14.4.23: {shalls: 0, title: Codes of PR}
  2.2.14.4.24: {shalls: 0, title: The four kinds of UF24}
  2.2.14.4.25: {shalls: 0, title: Speed bands in RI}
  2.2.14.4.26: {shalls: 0, title: RL chooses DF0 or DF16}
  2.2.14.4.27: {shalls: 0, title: What RR asks for}
  2.2.14.4.28: {shalls: 0, title: SD and the II code in it}
  2.2.14.4.29: {shalls: 0, title: Codes of the SL field}
  2.2.14.4.32: {shalls: 1, title: Air or ground in VS}
  2.2.14.4.33: {shalls: 1, title: DS names a register}
  2.2.14.4.34: {shalls: 1, title: CC announces cross-link}
  2.2.14.4.35: {shalls: 2, title: CL tells II from SI}
  2.2.14.4.36: {shalls: 1, title: What IC holds}
  2.2.14.4.37: {shalls: 0, title: The message field of DF17}
  2.2.14.4.38: {shalls: 5, title: Range and use of SI codes}
  2.2.14.4.39: {shalls: 1, title: Kinds of DF18}
  2.2.14.4.40: {shalls: 1, title: Kinds of DF19}
  2.2.14.4.41: {shalls: 0, title: Spare bits are zero}
  2.2.16: {shalls: 1, title: Scope of the surveillance-only unit}
  2.2.16.1: {shalls: 0, title: Formats of the surveillance-only unit}
  2.2.16.2: {shalls: 0, title: "Parity, replies, lockout, squitters and status"}
  2.2.16.2.1: {shalls: 8, title: Computing and checking parity}
  2.2.16.2.2: {shalls: 15, title: Which interrogations are accepted}
  2.2.16.2.3: {shalls: 2, title: Which reply each interrogation draws}
  2.2.16.2.4: {shalls: 2, title: Locking out all-calls that name no interrogator}
  2.2.16.2.5: {shalls: 9, title: Locking out one interrogator code}
  2.2.16.2.6: {shalls: 0, title: Squitters}
  2.2.16.2.6.1: {shalls: 12, title: When the short squitter is sent}
  2.2.16.2.6.2: {shalls: 1, title: Every transponder can send extended squitters}
  2.2.16.2.6.2.1: {shalls: 1, title: DF17 and its parity}
  2.2.16.2.6.2.2: {shalls: 5, title: The register behind each squitter}
  2.2.16.2.6.2.3: {shalls: 24, title: "Starting, spacing and delaying extended squitters"}
  2.2.16.2.6.2.4: {shalls: 0, title: Filling and clearing squitter registers}
  2.2.16.2.6.2.4.1: {shalls: 2, title: Adding altitude and status to the position}
  2.2.16.2.6.2.4.2: {shalls: 4, title: Clearing stale squitter registers}
  2.2.16.2.6.2.5: {shalls: 0, title: Choosing airborne or surface formats}
  2.2.16.2.6.2.5.1: {shalls: 1, title: Formats chosen by the ground sensor}
  2.2.16.2.6.2.5.2: {shalls: 4, title: Formats chosen by a ground station}
  2.2.16.2.6.2.6: {shalls: 9, title: Choosing the high or low surface rate}
  2.2.16.2.6.2.7: {shalls: 10, title: "The commands TCS, RCS and SAS"}
  2.2.16.2.6.2.8: {shalls: 8, title: Status and altitude in the position message}
  2.2.16.2.6.2.9: {shalls: 3, title: TRS and ATS in register 07}
  2.2.16.2.6.3: {shalls: 0, title: DF18 from a non-transponder}
  2.2.16.2.6.3.1: {shalls: 2, title: Layout of DF18}
  2.2.16.2.6.3.2: {shalls: 5, title: The messages of a non-transponder}
  2.2.16.2.6.3.3: {shalls: 4, title: Starting and spacing DF18}
  2.2.16.2.6.3.4: {shalls: 2, title: One DF18 waiting for another}
  2.2.16.2.6.3.5: {shalls: 3, title: Antennas for DF18}
  2.2.16.2.6.3.6: {shalls: 2, title: Clearing a non-transponder's stale data}
  2.2.16.2.6.3.7: {shalls: 2, title: Airborne or surface formats in DF18}
  2.2.16.2.6.3.8: {shalls: 2, title: Motion sets the surface rate of DF18}
  2.2.16.2.6.3.9: {shalls: 2, title: The radio signal of a non-transponder}
  2.2.16.2.6.4: {shalls: 0, title: Military squitters in DF19}
  2.2.16.2.6.4.1: {shalls: 1, title: Layout of DF19}
  2.2.16.2.6.5: {shalls: 1, title: The cap on all extended squitters}
  2.2.16.2.7: {shalls: 16, title: "Alert, air/ground status and SPI"}
  2.2.16.2.8: {shalls: 1, title: CA of the surveillance-only unit}
  2.2.16.2.9: {shalls: 3, title: PI in answers to all-calls}
  2.2.16.2.10: {shalls: 6, title: What the short replies hold}
  2.2.16.2.11: {shalls: 1, title: Inputs that every unit needs}
  2.2.17: {shalls: 1, title: Overview of the data link}
  2.2.17.1: {shalls: 1, title: What Level 2 adds}
  2.2.17.1.1: {shalls: 4, title: Accepting long and broadcast interrogations}
  2.2.17.1.2: {shalls: 1, title: Parity of long frames}
  2.2.17.1.3: {shalls: 1, title: Exchanging data with equipment on board}
  2.2.17.1.4: {shalls: 6, title: Which reply each interrogation draws}
  2.2.17.1.5: {shalls: 2, title: Lockout commands in Comm-A}
  2.2.17.1.6: {shalls: 2, title: FS and VS in long replies}
  2.2.17.1.7: {shalls: 1, title: CA of a data link transponder}
  2.2.17.1.8: {shalls: 2, title: Surveillance fields in replies to Comm-A}
  2.2.17.1.9: {shalls: 1, title: What UM is for}
  2.2.17.1.10: {shalls: 1, title: Delivering a Comm-A on board}
  2.2.17.1.11: {shalls: 3, title: Handling an uplink broadcast}
  2.2.17.1.12: {shalls: 0, title: Comm-B and the capability report}
  2.2.17.1.12.1: {shalls: 2, title: Selecting a register with RR}
  2.2.17.1.12.2: {shalls: 0, title: Selecting a register with RRS}
  2.2.17.1.12.3: {shalls: 2, title: Reading a register from the ground}
  2.2.17.1.12.4: {shalls: 6, title: "Announcing, reading and closing out a message"}
  2.2.17.1.12.4.1: {shalls: 0, title: Offering a message to all interrogators}
  2.2.17.1.12.5: {shalls: 0, title: Asking for the capability report}
  2.2.17.1.12.6: {shalls: 0, title: Register number of the capability report}
  2.2.17.1.12.7: {shalls: 7, title: "Identification, squitter and SI capability bits"}
  2.2.17.1.12.8: {shalls: 2, title: Broadcasting a change of capability}
  2.2.17.1.13: {shalls: 13, title: The call sign and its coding}
  2.2.17.1.14: {shalls: 0, title: Linked uplink messages pass straight through}
  2.2.17.1.15: {shalls: 1, title: Level 2 takes part in reservations}
  2.2.17.1.16: {shalls: 0, title: The optional long air-air exchange}
  2.2.17.1.17: {shalls: 1, title: Level 2 needs message interfaces}
  2.2.17.1.18: {shalls: 5, title: Reading a register from another aircraft}
  2.2.17.2: {shalls: 1, title: Sharing a transponder among sites}
  2.2.17.2.1: {shalls: 0, title: Multisite parts of SD and UM}
  2.2.17.2.1.1: {shalls: 5, title: Layout of SD for each DI}
  2.2.17.2.1.2: {shalls: 2, title: Reporting a reservation in UM}
  2.2.17.2.2: {shalls: 0, title: Timers and status of reservations}
  2.2.17.2.2.1: {shalls: 1, title: How long a reservation lasts}
  2.2.17.2.2.2: {shalls: 1, title: Answering a request for reservation status}
  2.2.17.2.3: {shalls: 1, title: Reservations leave plain Comm-B unchanged}
  2.2.17.2.3.1: {shalls: 2, title: Granting and renewing a Comm-B reservation}
  2.2.17.2.3.2: {shalls: 5, title: A message meant for one site}
  2.2.17.2.3.3: {shalls: 4, title: Closing out a reserved message}
  2.2.17.2.3.4: {shalls: 2, title: Lapse of a Comm-B reservation}
  2.2.17.2.3.5: {shalls: 1, title: PC=4 during a reservation}
  2.2.17.2.4: {shalls: 0, title: Uplink ELMs with a reservation}
  2.2.17.2.4.1: {shalls: 1, title: Granting or denying the uplink}
  2.2.17.2.4.2: {shalls: 2, title: Segments prolong an uplink reservation}
  2.2.17.2.4.3: {shalls: 4, title: Ending a reserved uplink ELM by MES}
  2.2.17.2.4.4: {shalls: 1, title: An uplink reservation runs out}
  2.2.17.2.4.5: {shalls: 1, title: PC=5 under a reservation}
  2.2.17.2.5: {shalls: 0, title: Downlink ELMs with a reservation}
  2.2.17.2.5.1: {shalls: 2, title: Granting or denying a downlink ELM}
  2.2.17.2.5.2: {shalls: 4, title: A downlink ELM meant for one site}
  2.2.17.2.5.3: {shalls: 2, title: Requests prolong a downlink reservation}
  2.2.17.2.5.4: {shalls: 2, title: Ending a reserved downlink ELM by MES}
  2.2.17.2.5.5: {shalls: 2, title: A downlink reservation runs out}
  2.2.17.2.5.6: {shalls: 1, title: PC=6 under a reservation}
  2.2.17.3: {shalls: 1, title: What Level 3 adds}
  2.2.17.3.1: {shalls: 0, title: Outline of an uplink ELM}
  2.2.17.3.1.1: {shalls: 6, title: The segment that opens a message}
  2.2.17.3.1.2: {shalls: 2, title: Segments that ask for no reply}
  2.2.17.3.1.3: {shalls: 2, title: The segment that asks for a reply}
  2.2.17.3.1.4: {shalls: 2, title: When all segments are in}
  2.2.17.3.1.5: {shalls: 4, title: Answering a final segment}
  2.2.17.3.1.6: {shalls: 1, title: The map of segments received}
  2.2.17.3.1.7: {shalls: 2, title: Ending an uplink ELM with PC=5}
  2.2.17.3.1.8: {shalls: 1, title: Passing uplink ELMs to their users}
  2.2.17.4: {shalls: 1, title: What Level 4 adds}
  2.2.17.4.1: {shalls: 1, title: No downlink segments unasked}
  2.2.17.4.1.1: {shalls: 1, title: Announcing a downlink ELM in DR}
  2.2.17.4.1.2: {shalls: 1, title: The train of downlink segments}
  2.2.17.4.1.3: {shalls: 0, title: The map of segments wanted}
  2.2.17.4.1.4: {shalls: 2, title: Ending a downlink ELM with PC=6}
  2.2.17.4.1.5: {shalls: 1, title: Where downlink ELMs come from}
  2.2.17.5: {shalls: 0, title: What Level 5 adds}
  2.2.17.5.1: {shalls: 0, title: Parallel Comm-B at Level 5}
  2.2.17.5.1.1: {shalls: 3, title: Use and storage of enhanced Comm-B}
  2.2.17.5.1.2: {shalls: 0, title: Level 5 messages for any site}
  2.2.17.5.1.2.1: {shalls: 1, title: Where an unassigned message is kept}
  2.2.17.5.1.2.2: {shalls: 9, title: Assigning a message to its reader}
  2.2.17.5.1.2.3: {shalls: 1, title: Who may close out an assigned message}
  2.2.17.5.1.2.4: {shalls: 1, title: DR after an assigned message is closed}
  2.2.17.5.1.3: {shalls: 0, title: Level 5 messages for one site}
  2.2.17.5.1.3.1: {shalls: 2, title: Queueing directed messages by site}
  2.2.17.5.1.3.2: {shalls: 4, title: Telling only the destination}
  2.2.17.5.1.3.3: {shalls: 1, title: Ending a directed transfer at Level 5}
  2.2.17.5.1.3.4: {shalls: 1, title: DR after a directed message is closed}
  2.2.17.5.1.4: {shalls: 6, title: Timing a broadcast for each site}
  2.2.17.5.2: {shalls: 0, title: Parallel uplink ELMs at Level 5}
  2.2.17.5.2.1: {shalls: 3, title: Parallel uplink ELMs and when to reserve}
  2.2.17.5.2.2: {shalls: 1, title: An uplink reservation for each code}
  2.2.17.5.2.3: {shalls: 3, title: Keeping uplink segments apart by code}
  2.2.17.5.3: {shalls: 0, title: Parallel downlink ELMs at Level 5}
  2.2.17.5.3.1: {shalls: 3, title: Parallel downlink ELMs and when to reserve}
  2.2.17.5.3.2: {shalls: 0, title: Level 5 ELMs for any site}
  2.2.17.5.3.2.1: {shalls: 1, title: An undirected ELM is held under code 0}
  2.2.17.5.3.2.2: {shalls: 9, title: Offering and assigning an undirected ELM}
  2.2.17.5.3.2.3: {shalls: 1, title: Who may end an assigned ELM}
  2.2.17.5.3.2.4: {shalls: 1, title: DR after an undirected ELM ends}
  2.2.17.5.3.3: {shalls: 0, title: Level 5 ELMs for one site}
  2.2.17.5.3.3.1: {shalls: 2, title: Queueing directed ELMs by code}
  2.2.17.5.3.3.2: {shalls: 4, title: Only the destination sees a directed ELM}
  2.2.17.5.3.3.3: {shalls: 3, title: Reading the ELM of one code}
  2.2.17.5.3.3.4: {shalls: 2, title: Who may end a directed ELM}
  2.2.17.5.3.3.5: {shalls: 1, title: DR after a directed ELM ends}
  2.2.17.5.3.4: {shalls: 2, title: Unreserved downlink ELMs at Level 5}
  2.2.18: {shalls: 0, title: The antenna}
  2.2.18.1: {shalls: 1, title: The antenna's band}
  2.2.18.2: {shalls: 1, title: The antenna's match}
  2.2.18.3: {shalls: 1, title: A vertically polarised antenna}
  2.2.18.4: {shalls: 1, title: The antenna's least gain}
  2.2.19: {shalls: 1, title: Returning after a loss of power}
  2.2.20: {shalls: 5, title: What a transponder needs for TCAS}
  2.2.20.1: {shalls: 0, title: TCAS messages and their fields}
  2.2.20.1.1: {shalls: 3, title: Passing on sensitivity level commands}
  2.2.20.1.2: {shalls: 1, title: Reports that TCAS sends by Comm-B}
  2.2.20.1.2.1: {shalls: 0, title: The RA report}
  2.2.20.1.2.1.1: {shalls: 6, title: "Announcing, sending and holding an RA"}
  2.2.20.1.2.1.2: {shalls: 0, title: What counts as an RA for TSO-C119A}
  2.2.20.1.2.1.3: {shalls: 6, title: Termination and threat data in later reports}
  2.2.20.1.2.2: {shalls: 0, title: TCAS bits in the capability report}
  2.2.20.1.2.2.1: {shalls: 0, title: Sharing the capability report among sources}
  2.2.20.1.2.2.2: {shalls: 3, title: Capability bits worked out from RI}
  2.2.20.1.2.2.3: {shalls: 2, title: Capability bits copied from DO-185A units}
  2.2.20.1.2.3: {shalls: 1, title: A register that TCAS may load}
  2.2.20.1.3: {shalls: 2, title: Which UF16 messages reach TCAS}
  2.2.20.1.4: {shalls: 0, title: The coordination reply in MV}
  2.2.20.1.4.1: {shalls: 2, title: The basic coordination reply}
  2.2.20.1.4.2: {shalls: 1, title: RAT and MTE in coordination replies}
  2.2.20.1.5: {shalls: 10, title: Filling RI and SL}
  2.2.20.2: {shalls: 0, title: The transponder's link to TCAS}
  2.2.20.2.1: {shalls: 3, title: Acknowledging only what can be delivered}
  2.2.20.2.2: {shalls: 5, title: Errors and failures of the TCAS link}
  2.2.20.2.3: {shalls: 1, title: Wiping data when TCAS fails}
  2.2.20.2.4: {shalls: 1, title: Deadline for delivering a resolution message}
  2.2.20.3: {shalls: 0, title: What the transponder takes from TCAS}
  2.2.20.3.1: {shalls: 2, title: Deadlines for new SL and RI}
  2.2.20.3.2: {shalls: 2, title: Answering a resolution message}
  2.2.20.3.3: {shalls: 1, title: Deadline for announcing an RA}
  2.2.20.3.4: {shalls: 3, title: Reading the RA and capability reports}
  2.2.20.4: {shalls: 3, title: Address and altitude for TCAS}
  2.2.20.5: {shalls: 2, title: Telling TCAS of transponder faults}
  2.3: {shalls: 0, title: Environmental tests}
  2.3.2: {shalls: 0, title: "The environmental tests, one by one"}
  2.3.2.2: {shalls: 0, title: Environmental tests of the transmitter}
  2.3.2.2.3: {shalls: 0, title: Environmental test of reply rates}
  2.3.2.6: {shalls: 0, title: Environmental test of recovery}
  2.3.2.9: {shalls: 0, title: Environmental test of the monitors}
  2.3.2.11: {shalls: 0, title: Environmental tests of the interfaces}
  2.3.2.11.4: {shalls: 0, title: Environmental test of ELM throughput}
  2.3.2.12: {shalls: 0, title: Test after a loss of power}
  2.4: {shalls: 0, title: Bench tests}
  2.4.2: {shalls: 0, title: "The bench tests, one by one"}
  2.4.2.1: {shalls: 0, title: Bench tests of the receiver}
  2.4.2.2: {shalls: 0, title: Bench tests of the transmitter}
  2.4.2.2.5: {shalls: 0, title: Bench test of the Mode A/C limiter}
  2.4.2.4: {shalls: 0, title: Bench tests of side-lobe suppression}
  2.4.2.6: {shalls: 0, title: Bench tests of recovery}
  2.4.2.7: {shalls: 0, title: Bench tests under interference}
  2.4.2.12: {shalls: 0, title: Bench tests of the interfaces}
  2.5: {shalls: 0, title: Protocol tests}
  2.5.1: {shalls: 0, title: Scope of the protocol tests}
  2.5.3: {shalls: 0, title: Which procedures each transponder undergoes}
  2.5.4: {shalls: 0, title: The numbered procedures}
  2.5.4.1: {shalls: 0, title: Checking parity with known vectors}
  2.5.4.4: {shalls: 0, title: How a lockout is checked}
  2.5.4.4.1: {shalls: 0, title: Timing the non-selective lockout}
  2.5.4.4.2: {shalls: 0, title: Patterns that must not lock out}
  2.5.4.5: {shalls: 0, title: Checking the multisite lockouts}
  2.5.4.6: {shalls: 0, title: Tests of squitters}
  2.5.4.6.2: {shalls: 0, title: Tests of extended squitters}
  2.5.4.6.2.1: {shalls: 0, title: Test of extended squitter intervals}
  2.5.4.6.2.2: {shalls: 0, title: Testing how squitters start and end}
  2.5.4.6.3: {shalls: 0, title: "Testing TCS, RCS and SAS"}
  2.5.4.7: {shalls: 0, title: "Checking alert, SPI and ground status"}
  2.5.4.9: {shalls: 0, title: Test of the address}
  2.5.4.10: {shalls: 0, title: Checking the reported altitude}
  2.5.4.11: {shalls: 0, title: Checking the reported identity code}
  2.5.4.12: {shalls: 0, title: Checking RI in air-air replies}
  2.5.4.13: {shalls: 0, title: Counting replies for each PR}
  2.5.4.15: {shalls: 0, title: Checking delivery of Comm-A messages}
  2.5.4.16: {shalls: 0, title: Test that short formats are never broadcasts}
  2.5.4.17: {shalls: 0, title: Checking the inputs to air-air replies}
  2.5.4.18: {shalls: 0, title: Checking Comm-B in every state}
  2.5.4.18A: {shalls: 0, title: Test of Comm-B at Level 5}
  2.5.4.19: {shalls: 0, title: Checking the aircraft identification}
  2.5.4.20: {shalls: 0, title: Checking the capability report}
  2.5.4.21: {shalls: 0, title: Test of messages meant for one site}
  2.5.4.21A: {shalls: 0, title: Test of downlink broadcasts}
  2.5.4.22: {shalls: 0, title: Test of the downlink buffer}
  2.5.4.23: {shalls: 0, title: Test of a downlink interface without storage}
  2.5.4.24: {shalls: 0, title: Test of the uplink ELM states}
  2.5.4.25: {shalls: 0, title: Test of uplink ELM data and throughput}
  2.5.4.26: {shalls: 0, title: Test of the downlink ELM states}
  2.5.4.27: {shalls: 0, title: Test of directed downlink ELMs}
  2.5.4.28: {shalls: 0, title: Test of downlink ELM data and throughput}
  2.5.4.29: {shalls: 0, title: A procedure number left empty}
  2.5.4.30: {shalls: 0, title: Test of sensitivity level traffic}
  2.5.4.31: {shalls: 0, title: Tests of RA reports}
  2.5.4.31.1: {shalls: 0, title: Test of TSO-C119A RA reports}
  2.5.4.32: {shalls: 0, title: Tests of TCAS capability reports}
  2.5.4.32.2: {shalls: 0, title: Test of DO-185A capability bits}
  2.5.4.33: {shalls: 0, title: Test of failure during an RA}
  2.5.4.35: {shalls: 0, title: Checking which MU messages reach ACAS}
  3: {shalls: 0, title: The transponder in the aircraft}
  3.1: {shalls: 0, title: Rules for installing}
  3.1.1: {shalls: 2, title: Controls and displays within reach}
  3.1.2: {shalls: 1, title: Guarding against switching off}
  3.1.3: {shalls: 1, title: Legibility in any light}
  3.1.4: {shalls: 1, title: A suitable electrical supply}
  3.1.5: {shalls: 1, title: Suitable antenna cables}
  3.1.6: {shalls: 6, title: Placing antennas and matching their delays}
  3.1.7: {shalls: 2, title: Deciding on a suppression line}
  3.2: {shalls: 0, title: Conditions for installed tests}
  3.2.3: {shalls: 1, title: Surroundings during installed tests}
  3.2.4: {shalls: 1, title: Aligning before installed tests}
  3.2.5: {shalls: 1, title: Warming up before installed tests}
  3.2.6: {shalls: 1, title: Coverage of the installed antenna}
  3.3: {shalls: 0, title: Checks after installing}
  3.3.3: {shalls: 0, title: Installed check of the carrier}
  3.3.15: {shalls: 0, title: Installed check of two antennas}
  Figure 2-6: {shalls: 0, title: Where each field lies}
