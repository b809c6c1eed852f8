// How each kind of block in blocks.py looks. Strings are shown as they are, and never evaluated.

#let serif = ("Libertinus Serif", "DejaVu Sans Mono", "New Computer Modern Math")
#let mono = ("DejaVu Sans Mono", "Libertinus Serif", "New Computer Modern Math")
#let accent = rgb("#17365d")
#let grey = luma(85)
#let wash = luma(240)
#let hairline = 0.3pt + luma(185)
#let red = rgb("#9c1616")
#let inks = ("✓": rgb("#14602c"), "◆": accent, "▲": rgb("#7a4500"))

// Hidden, it still lets a line end, and a hash that is copied from the page stays whole.
#let may-break = hide("\u{200b}")
#let plain(string) = {
  if "\u{200b}" in string { string.split("\u{200b}").map(text).join(may-break) } else { string }
}

#let code(string) = text(font: mono, size: 0.85em, plain(string))

// A failure is the only thing in reverse, so it stands out in greyscale too.
#let state(mark, word) = {
  let body = (mark + " " + word).trim().replace(" ", "\u{a0}")
  if mark == "✗" {
    box(fill: red, inset: (x: 2pt), outset: (y: 1.4pt), text(white, weight: "bold", body))
  } else {
    text(inks.at(mark, default: grey), weight: if mark == "▲" { "bold" } else { "regular" }, body)
  }
}

#let listing(lines) = block(width: 100%, fill: wash, inset: 4pt, above: 4pt, below: 4pt, {
  set text(font: mono, size: 6.5pt)
  set par(hanging-indent: 2em, spacing: 0.55em, leading: 0.45em)
  for line in lines { par(plain(line)) }
})

// By position: the time for links to labels grows faster than the document does.
#let leading-to(name, of-page) = context {
  let at = locate(label(name)).position()
  link(at, of-page(at.page))
}

#let gauge(it) = box(width: 100%, height: 6pt, baseline: 0.5pt, {
  let (low, high) = it.allowed
  place(horizon, line(length: 100%, stroke: hairline))
  place(dx: low * 100%, rect(width: (high - low) * 100%, height: 100%, fill: rgb("#bfe3c9")))
  let ink = if it.good { black } else { red }
  let reach = calc.min(it.at + it.spread, 1) - calc.max(it.at - it.spread, 0)
  place(horizon, dx: calc.max(it.at - it.spread, 0) * 100%, line(length: reach * 100%, stroke: ink))
  place(dx: it.at * 100% - 0.7pt, rect(width: 1.4pt, height: 100%, fill: ink))
})

#let inline(it) = {
  if type(it) == str { plain(it) }
  else if type(it) == array { it.map(inline).join() }
  else if it.kind == "state" { state(it.mark, it.text) }
  else if it.kind == "code" { code(it.text) }
  else if it.kind == "narrow" { plain(it.text.clusters().join("\u{200b}")) }
  else if it.kind == "faint" { text(grey, inline(it.text)) }
  else if it.kind == "strong" { text(weight: "bold", inline(it.text)) }
  else if it.kind == "reference" { leading-to(it.text, _ => code(it.text)) }
  else if it.kind == "page" { leading-to(it.text, str) }
  else if it.kind == "gauge" { gauge(it) }
  else if it.kind == "listing" { listing(it.lines) }
  else { panic("unknown kind of text: " + it.kind) }
}

#let fields(it) = table(
  columns: (38mm, 1fr),
  inset: (left: 0pt, right: 4pt, y: 3.5pt),
  stroke: (_, y) => if y > 0 { (top: hairline) },
  ..it.rows.map(((name, value)) => (text(grey, inline(name)), [#inline(value)])).flatten(),
)

#let ruled(it) = {
  set text(size: if it.dense { 8pt } else { 9.5pt })
  set par(leading: 0.45em)
  table(
    columns: it.columns.map(each => if each.width == none { 1fr } else { each.width * 1mm }),
    align: it.columns.map(each => (left: left, center: center, right: right).at(each.align)),
    inset: (x: 3pt, y: if it.dense { 2.6pt } else { 3.5pt }),
    stroke: (bottom: hairline, rest: none),
    table.header(..it.columns.map(each => table.cell(
      fill: wash,
      align: bottom,
      inset: (y: 4pt),
      text(weight: "bold", inline(each.title)),
    ))),
    ..it.cells.map(each => if type(each) == dictionary and each.kind == "band" {
      // As a header, it is never left alone at the foot of a page.
      table.header(level: 2, table.cell(
        colspan: it.columns.len(),
        align: left,
        text(accent, weight: "bold", inline(each.text)),
      ))
    } else if type(each) == dictionary and each.kind == "wide" {
      table.cell(colspan: it.columns.len() - 1, inline(each.text))
    } else [#inline(each)]),
  )
}

#let entry(it) = block(breakable: not it.whole, above: 8pt, below: 8pt, {
  let name = if it.name != "" { text(accent, plain(it.name)) + h(0.7em) }
  block(sticky: true, stroke: (top: hairline), inset: (top: 4.5pt), below: 4.5pt, {
    if it.anchor [#metadata(none)#label(it.name)]
    grid(
      columns: (1fr, auto),
      column-gutter: 4mm,
      text(9.5pt, weight: "bold", name + plain(it.title)),
      text(8.5pt, inline(it.status)),
    )
  })
  if it.text != "" { block(above: 0pt, below: 4.5pt, text(9pt, plain(it.text))) }
  set text(8pt)
  set par(leading: 0.45em)
  block(above: 0pt, grid(
    columns: (21mm, 1fr),
    row-gutter: 3.8pt,
    ..it.rows.map(((name, value)) => (text(grey, name), [#inline(value)])).flatten(),
  ))
})

#let signatures(it) = block(breakable: false, above: 10mm, table(
  columns: (24mm, 1fr, 32mm, 1.2fr),
  rows: (auto, 22mm),
  align: horizon,
  inset: 6pt,
  stroke: 0.5pt,
  fill: (x, y) => if y == 0 { wash },
  [], ..it.blanks.map(strong),
  ..it.roles.map(role => (strong(role), ..it.blanks.map(_ => []))).flatten(),
))

#let section(it) = if it.anchor == none { heading(level: 2, plain(it.text)) } else {
  block(sticky: true, above: 20pt, stroke: (top: 0.8pt + accent), inset: (top: 6pt), {
    [#metadata(none)#label(it.anchor)]
    grid(
      columns: (1fr, auto),
      column-gutter: 4mm,
      heading(level: 2, numbering: none, plain(it.text)), text(11pt, inline(it.status)),
    )
  })
}

#let drawings(it) = grid(
  columns: (1fr, 1fr),
  gutter: 4mm,
  ..it.all.map(((title, source)) => block(breakable: false, {
    block(below: 3pt, text(8.5pt, weight: "bold", plain(title)))
    image(bytes(source), format: "svg", width: 100%)
  })),
)

#let draw(it) = {
  if it.kind == "entry" { entry(it) }
  else if it.kind == "section" { section(it) }
  else if it.kind == "caption" { block(sticky: true, below: 5pt, text(9pt, strong(inline(it.text)))) }
  else if it.kind == "drawings" { drawings(it) }
  else if it.kind == "paragraph" { block(sticky: true, inline(it.text)) }
  else if it.kind == "small" { block(text(9pt, inline(it.text))) }
  else if it.kind == "fields" { fields(it) }
  else if it.kind == "table" { ruled(it) }
  else if it.kind == "columns" { columns(3, gutter: 4mm, it.blocks.map(draw).join()) }
  else if it.kind == "signatures" { signatures(it) }
  else { panic("unknown kind of block: " + it.kind) }
}
