// The page, and the opening of a family's catalogue.
#import "theme.typ": accent, brand, doc, hairline, ink, muted, primary
#import "nodes.typ": render
#import "pages.typ": paged

#let is-catalogue = doc.cover != none

#let header = {
  set text(size: 8.5pt, fill: muted)
  let chapter = if is-catalogue {
    context {
      let at-top(place) = place.page < here().page() or (place.page == here().page() and place.y < 40mm)
      let begun = query(heading.where(level: 1)).filter(it => at-top(it.location().position()))
      if begun != () [ · #begun.last().body]
    }
  }
  grid(
    columns: (auto, 1fr),
    column-gutter: 8mm,
    align: (left + horizon, right + horizon),
    brand(7mm), [#text(weight: 600, doc.title)#chapter],
  )
  v(4pt, weak: true)
  line(length: 100%, stroke: hairline)
}

#let footer = {
  set text(size: 7.5pt, fill: muted)
  line(length: 100%, stroke: hairline)
  v(5pt, weak: true)
  grid(
    columns: (1fr, auto),
    column-gutter: 8mm,
    (doc.publisher, doc.edition, link(doc.link, doc.address)).filter(part => part != "").join(" · "),
    context counter(page).display("1 / 1", both: true),
  )
}

#set document(title: doc.title, author: doc.publisher, description: doc.summary, date: datetime(year: doc.year, month: 1, day: 1))
#set text(font: "Source Sans Pro", size: 10pt, fill: ink, lang: doc.lang, ligatures: false, hyphenate: false)
#set par(leading: 0.6em, spacing: 1em)
#set list(marker: text(fill: accent)[•], spacing: 0.75em)
#set enum(spacing: 0.75em)
#set page(
  paper: "a4",
  margin: (x: 16mm, top: 24mm, bottom: 19mm),
  header: header,
  header-ascent: 6mm,
  footer: footer,
  footer-descent: 5mm,
)
#show raw: set text(size: 1.05em)

#let cover() = page(margin: 0pt, header: none, footer: none, {
  block(width: 100%, height: 112mm, fill: primary, inset: (x: 22mm, bottom: 16mm), align(bottom, {
    set text(fill: white)
    text(size: 12pt, tracking: 0.12em, upper(doc.kicker))
    let size = if doc.title.len() > 40 { 24pt } else { 40pt }
    block(above: 8mm, below: 8mm, par(leading: 0.35em, text(size: size, weight: 600, doc.title)))
    block(width: 140mm, text(size: 14pt, doc.summary))
  }))
  block(above: 0pt, width: 100%, height: 2.5mm, fill: accent)
  place(top + center, dy: 138mm, block(width: 166mm, render(doc.cover)))
  place(bottom, block(inset: (x: 22mm, bottom: 18mm), grid(
    columns: (1fr, auto),
    align: (left + horizon, right + horizon),
    brand(13mm), text(size: 12pt, fill: muted, doc.edition),
  )))
})

#let contents() = {
  block(below: 14pt, text(size: 21pt, weight: 600, fill: primary, doc.contents))
  show outline.entry.where(level: 1): set text(weight: 600, fill: primary)
  set outline.entry(fill: text(fill: muted, weight: 400, repeat(gap: 2.5pt)[.]))
  context {
    let count = query(heading).filter(it => it.level <= 2).len()
    let long = count > 42
    let gap = calc.clamp(600 / if long { count / 2 + 4 } else { count } - 8, 6, 13) * 1pt
    show outline.entry: set block(above: gap)
    show outline.entry.where(level: 1): set block(above: gap + 5pt)
    set text(size: if long { 9.5pt } else { 10pt })
    columns(if long { 2 } else { 1 }, gutter: 10mm, outline(title: none, depth: 2, indent: 8pt))
  }
}

#if is-catalogue {
  cover()
  contents()
  pagebreak()
}
#paged(doc.body)
