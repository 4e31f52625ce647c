// The parts of a document, as beltbook.pdf.nodes describes them.
#import "theme.typ": accent, anchored, hairline, muted, primary, tint
#import "math.typ": displayed, formula
#import "tables.typ": band-table, caption, prose-table

#let facts(title, rows, ease) = block(breakable: false, {
  if title != "" { caption(title) }
  set text(size: 9pt)
  set par(leading: 0.45em)
  table(
    columns: (auto, 1fr),
    inset: (x: 0pt, y: 3.6pt + ease * 2.4pt),
    stroke: (x: none, y: hairline),
    ..rows.map(((name, value)) => (pad(right: 12pt, text(fill: muted, name)), text(weight: 600, value))).flatten(),
  )
})

// To the anchor if this document has it, and otherwise out to the site.
#let linked(node, body) = context {
  let found = if node.anchor == "" { () } else { query(label(node.anchor)) }
  link(if found == () { node.to } else { found.first().location() }, text(fill: accent, body))
}

#let drawing(node, ease) = align(center, image(
  bytes(node.svg),
  format: "svg",
  alt: node.alt,
  width: if node.width_mm == none { 100% } else { calc.min(178, node.width_mm * (1 + 0.3 * ease)) * 1mm },
))

#let callout(body) = block(width: 100%, fill: tint, stroke: (left: 2pt + accent), inset: 8pt, body)

#let swatch(colour) = if colour != "" {
  box(circle(radius: 0.3em, fill: rgb(colour), stroke: 0.6pt + luma(170)))
  h(0.3em)
}

#let masthead(node) = block(width: 100%, fill: primary, stroke: (bottom: 2.5pt + accent), inset: 13pt, {
  set text(fill: white)
  text(size: 8.5pt, tracking: 0.1em, upper(node.kicker))
  let name = text(size: 23pt, weight: 600, swatch(node.colour) + node.name)
  block(above: 9pt, below: 10pt, par(leading: 0.35em, name))
  if node.summary != "" { node.summary }
})

#let titled(node, body) = {
  show heading: it => {
    set text(fill: primary, weight: 600, size: (21pt, 14pt, 11pt).at(node.rank - 1, default: 10pt))
    block(swatch(node.colour) + it.body)
  }
  anchored(heading(level: node.level, body), node.anchor)
}

#let render(node, ease: 0) = {
  if type(node) == str { return node }
  if type(node) == array { return node.map(one => render(one, ease: ease)).join() + [] }
  let kind = node.kind
  if kind == "paragraph" {
    par(render(node.body))
  } else if kind == "lead-in" {
    block(sticky: true, render(node.body))
  } else if kind == "small" {
    block(text(size: 9pt, render(node.body)))
  } else if kind == "heading" {
    titled(node, render(node.body))
  } else if kind == "masthead" {
    masthead(node)
  } else if kind == "closing" {
    text(size: 7.5pt, fill: muted, render(node.body))
  } else if kind == "table" {
    for index in range(node.bands.len()) { band-table(node, index, ease: ease, anchor: true) }
  } else if kind == "prose-table" {
    prose-table(node, node.header.map(render), node.cells.map(render), ease)
  } else if kind == "facts" {
    facts(node.title, node.rows, ease)
  } else if kind == "drawing" {
    drawing(node, ease)
  } else if kind == "beside" {
    let columns = (node.share * 1fr, (1 - node.share) * 1fr)
    block(grid(columns: columns, column-gutter: 8mm, render(node.left, ease: ease), render(node.right, ease: ease)))
  } else if kind == "list" {
    let items = node.items.map(render)
    if node.start == none { list(..items) } else { enum(start: node.start, ..items) }
  } else if kind == "callout" {
    callout(render(node.body))
  } else if kind == "strong" {
    text(weight: 600, render(node.body))
  } else if kind == "em" {
    emph(render(node.body))
  } else if kind == "code" {
    raw(node.text, block: node.block)
  } else if kind == "link" {
    linked(node, render(node.body))
  } else if kind == "math" {
    math.equation(formula(node.body))
  } else if kind == "formula" {
    displayed(node.body)
  } else if kind == "break" {
    linebreak()
  } else if kind == "rule" {
    line(length: 100%, stroke: hairline)
  } else {
    panic("unknown kind of node: " + kind)
  }
}
