/** The page's words, in the order in which each needs the ones before it. */
export const GLOSSARY: [term: string, meaning: string][] = [
  [
    "Node, link, fibre",
    "A link is a cable between two nodes. It has two fibres, one for each direction.",
  ],
  [
    "Spectrum, slot",
    "The light in a fibre is divided by frequency into narrow slots, numbered from 0. The network is elastic because each connection takes as many as it needs.",
  ],
  [
    "Request",
    "A customer's wish for a connection between two nodes, at a bit rate in Gb/s, for a while.",
  ],
  ["Window", "The slots that one path holds."],
  ["Contiguity", "A window's slots lie side by side."],
  ["Continuity", "A path has the same window on every one of its fibres."],
  ["Guard", "An empty slot at the end of a window, which keeps signals apart."],
  [
    "Modulation, level, reach",
    "How densely bits are packed: BPSK is level 1, QPSK 2, 8-QAM 3 and 16-QAM 4. A higher level needs fewer slots, but reaches less far.",
  ],
  [
    "Band",
    "A stretch of spectrum, such as C, L or S, with its own slots and reach. A path keeps to one band.",
  ],
  [
    "Core, crosstalk",
    "A fibre may have several cores, each with all the slots. A path keeps to one, and a cut breaks them all. Crosstalk is the light that leaks between them.",
  ],
  [
    "Span",
    "The fibre between two amplifiers. Each amplifier makes up for its span's loss, and adds noise.",
  ],
  [
    "Launch power",
    "The power of the light sent into each span, in dBm per slot. Too little drowns in the amplifiers' noise. Too much distorts itself in the fibre, which is nonlinear noise.",
  ],
  [
    "GSNR, margin",
    "The generalised signal-to-noise ratio, in dB: the signal against all its noise together. It falls along a path. A modulation needs its own threshold, and a margin on top for safety.",
  ],
  [
    "Effective length",
    "Noise as a length: that of a line of whole spans that would be as noisy. With noise, searches, reach and cost go by it.",
  ],
  ["Working path", "The route that carries a connection's traffic."],
  ["Backup", "A second route, with slots reserved, that takes over when the working path is cut."],
  [
    "Disjoint",
    "Having no link in common, so that one cut cannot break both paths. An experiment may ask for no node or no risk group, or only no fibre, in common instead.",
  ],
  [
    "Dedicated, shared",
    "A dedicated backup has its slots to itself. Shared backups reserve the same slots, which is safe if no one cut can hit two of their working paths.",
  ],
  [
    "Restoration",
    "Finding a new path after a failure, on whatever slots are free then. Nothing is reserved for it.",
  ],
  [
    "Unavailability, downtime, nines",
    "The share of the time for which a connection has no path. 0.0001 is 53 minutes a year, or four nines: up 99.99% of the time.",
  ],
  [
    "Cost",
    "Length in km × slots, added over both paths: how much of the network a connection uses up.",
  ],
  [
    "Blocked, rejected",
    "A request is blocked, or rejected, when the algorithm finds no paths and windows for it.",
  ],
  ["Fragmentation", "Free slots lie scattered in gaps that are too narrow to use."],
  [
    "Trap",
    "A shortest path that leaves no disjoint backup, although another pair of paths exists.",
  ],
  ["Bridge", "A link whose cut splits the network. No connection across it can be protected."],
  [
    "Load, Erlang",
    "How many connections there would be at a time, on average, if none were blocked.",
  ],
  [
    "Run, seed",
    "A run is one simulation, on requests drawn by chance from the seed. Every algorithm gets the same requests.",
  ],
  ["Warm-up", "A run's first requests. They meet an empty network, and so are not counted."],
  [
    "95% interval",
    "The bar through a point, or the number after ±. It shows how far chance may have moved the mean of the runs. More runs narrow it.",
  ],
  [
    "Paired difference",
    "One algorithm's result minus another's on the same requests, run by run. It can tell two apart where their bars overlap.",
  ],
  [
    "Exact, heuristic",
    "An exact search finds the best pair whenever there is one. A heuristic takes a short cut, and may miss it.",
  ],
  ["Unproven", "An exact search ran out of steps, so a better pair may exist."],
];
