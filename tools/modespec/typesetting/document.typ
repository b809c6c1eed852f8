// The pages: title, contents, and the chapters under a running header and footer.

#import "blocks.typ": *

#let data = json(bytes(sys.inputs.document))

#set document(title: data.title, date: datetime(..data.created))
#set text(font: serif, size: 10pt, lang: "en", fallback: false, hyphenate: false, ligatures: false)
#set par(leading: 0.5em, linebreaks: "simple")
#set heading(numbering: "1.1")
#show heading: set text(accent)
#show heading.where(level: 1): set text(17pt)
#show heading.where(level: 1): set block(below: 12pt)
#show heading.where(level: 2): set text(12pt)
#show heading.where(level: 2): set block(above: 16pt, below: 8pt)

// Each chapter sets its own, since a search for the current heading on every page is not linear.
#let header(chapter) = block(stroke: (bottom: hairline), inset: (bottom: 4pt), text(8pt, grey, grid(
  columns: (1fr, auto),
  column-gutter: 8mm,
  align: bottom,
  plain(data.running.subject), chapter,
)))

#set page(paper: "a4", margin: (left: 22mm, right: 16mm, top: 22mm, bottom: 20mm), footer: {
  set text(8pt, grey)
  plain(data.running.footer)
  h(1fr)
  context [Page #here().page() of #locate(<end>).page()]
})

#page({
  let banner = data.front.at("banner", default: none)
  v(if banner == none { 22mm } else { 0mm })
  text(28pt, accent, weight: "bold", data.title)
  block(above: 6mm, below: 6mm, line(length: 100%, stroke: 1.2pt + accent))
  block(below: 3mm, text(grey)[Subject])
  block(above: 0pt, below: if banner == none { 12mm } else { 6mm }, text(15pt, plain(data.front.subject)))
  if banner != none {
    block(below: 6mm, text(15pt, weight: "bold", inline(banner.headline)))
    if banner.warnings != () {
      let amber = (left: 3pt + inks.at("▲"))
      block(width: 100%, fill: rgb("#fdf0cd"), stroke: amber, inset: 8pt, below: 6mm, {
        for each in banner.warnings { block(spacing: 7pt, inline(each)) }
      })
    }
  }
  table(
    columns: (1fr,) * data.front.verdicts.len(),
    inset: 8pt,
    stroke: 0.5pt + luma(150),
    ..data.front.verdicts.map(each => {
      block(below: 9pt, text(24pt, weight: "bold", each.count))
      block(below: 7pt, text(11pt, if each.count == "0" {
        text(grey, each.state.text)
      } else {
        inline(each.state)
      }))
      text(8.5pt, grey, each.meaning)
    }),
  )
  block(above: 8mm, below: 8mm, fields(data.front.facts))
  v(1fr)
  block(width: 100%, fill: wash, inset: 10pt, breakable: false, {
    block(text(11pt, accent, weight: "bold")[Limits of this evidence])
    list(spacing: 7pt, ..data.front.caveats.map(inline))
  })
})

#if data.at("contents", default: true) { page(header: header[Contents], {
  heading(numbering: none, outlined: false, bookmarked: true)[Contents]
  set text(9.5pt)
  show outline.entry.where(level: 1): set text(weight: "bold")
  show outline.entry.where(level: 1): set block(above: 9pt)
  columns(2, gutter: 10mm, outline(title: none, depth: 2))
}) }

#for (number, chapter) in data.chapters.enumerate(start: 1) {
  page(header: header(chapter.title), {
    heading(chapter.title)
    for each in chapter.blocks { draw(each) }
    if number == data.chapters.len() [#metadata(none)<end>]
  })
}
