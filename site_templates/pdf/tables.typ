// Tables, as beltbook.pdf.table_nodes has fitted them to the page.
#import "theme.typ": accent, anchored, muted, primary, tint

#let padding = 0.45em
// How far a page's ease may move the space above and below a row's text, in ems.
#let row-growth = (open: 0.45, close: 0.1)
#let closing = 0.6pt + primary

#let caption(body) = block(sticky: true, below: 5pt, text(size: 10pt, weight: 600, fill: primary, body))

// Every mark has a sign, so that it survives a black-and-white printer; the tint only helps.
#let marked(cell, weight: 400) = {
  // Raised and apart, or a dagger would pass for a 1.
  let signs = text(size: 0.88em, weight: 600, fill: accent.darken(25%), baseline: -0.15em, h(0.1em) + cell.signs)
  let body = if cell.text == "" { text(weight: 600, cell.signs) } else {
    text(weight: weight, style: if "estimated" in cell.marks { "italic" } else { "normal" }, cell.text)
    box(width: 0pt, place(bottom + left, box(width: 2em, signs)))
  }
  let fill = if "reduced-life" in cell.marks { luma(222) } else { accent.lighten(89%) }
  table.cell(fill: fill, body)
}

#let column-heading(column) = {
  let unit = if column.unit != "" { text(weight: 400, column.unit) }
  let lines = if column.label == "" { (column.symbol, unit) } else if column.symbol == "" { (column.label, unit) } else {
    (column.label, column.symbol + if unit != none [, #unit])
  }
  lines.filter(line => line != none).join(linebreak())
}

#let header-cell(body, ..options) = table.cell(
  fill: primary,
  ..options,
  text(size: 0.95em, weight: 600, fill: white, body),
)

// Figures line up on the right and words on the left, well inside a column with room to spare.
#let insets(columns, ease) = columns.enumerate().map(((index, column)) => (
  left: padding + if index > 0 and not column.numeric { calc.min(column.spare / 2, 1) * 1em } else { 0em },
  right: padding + if column.numeric { (column.overhang + column.spare / 2) * 1em } else { 0em },
  y: (0.36 + ease * if ease < 0 { row-growth.close } else { row-growth.open }) * 1em,
))

#let headings(panel) = {
  let faint = 0.5pt + primary.lighten(45%)
  panel.groups.map(group => header-cell(
    group.label,
    colspan: group.span,
    align: center + bottom,
    inset: (x: padding, y: 0.45em),
    stroke: (left: faint, bottom: if group.label != "" { faint }),
  ))
  panel.columns.zip(insets(panel.columns, 0)).map(((column, inset)) => header-cell(
    column-heading(column),
    inset: (..inset, y: 0.4em),
    align: bottom + if column.numeric { right } else { left },
  ))
}

#let row-count(panel) = calc.quo(panel.cells.len(), panel.columns.len())

// The title and the notes belong to the header and the footer, to be on every page of a long table.
#let panel-table(panel, from: 0, to: none, ease: 0, title: none, notes: none) = {
  let count = panel.columns.len()
  let across(body, ..options) = if body == none { () } else {
    (table.cell(colspan: count, align: left, fill: none, ..options, body),)
  }
  let header-rows = 1 + int(panel.groups != ()) + int(title != none)
  let last = calc.min(row-count(panel), if to == none { row-count(panel) } else { to })
  let plain = panel.cells.slice(from * count, last * count)
  let cells = plain.map(cell => if type(cell) == str { cell } else { marked(cell) })
  if panel.columns.first().key {
    for index in range(0, cells.len(), step: count) {
      let cell = plain.at(index)
      cells.at(index) = if type(cell) == str { text(weight: 600, cell) } else { marked(cell, weight: 600) }
    }
  }
  table(
    columns: panel.columns.map(column => column.width * 1em),
    align: panel.columns.map(column => if column.numeric { right } else { left }),
    inset: insets(panel.columns, ease),
    stroke: none,
    fill: (_, y) => if calc.odd(y - header-rows) { tint },
    table.header(
      ..across(title, inset: (x: 0pt, top: 0pt, bottom: 5pt)),
      ..headings(panel),
    ),
    ..cells,
    if notes == none { table.hline(stroke: closing) } else {
      table.footer(..across(notes, inset: (x: 0pt, top: 5pt, bottom: 0pt), stroke: (top: closing)))
    },
  )
}

#let footnotes(lines) = if lines != () {
  set text(size: 7.5pt, fill: muted)
  set par(leading: 0.5em, spacing: 0.55em)
  for (sign, meaning) in lines {
    par(if sign != "" { text(weight: 600, sign) + h(0.5em) } + meaning)
  }
}

// One band of a table, or the rows of it that a page holds.
#let band-table(node, index, from: 0, to: none, ease: 0, anchor: false) = {
  set par(leading: 0.45em)
  set text(size: node.size_pt * 1pt)
  let band = node.bands.at(index)
  let notes = footnotes(node.notes)
  let part = if node.bands.len() > 1 { text(weight: 400, fill: muted)[ (#(index + 1)/#node.bands.len())] }
  let title = if node.title != "" { caption(node.title + part) }
  let rows = panel-table.with(from: from, to: to, ease: ease)
  let body = if node.abreast == 1 { rows(band.first(), title: title, notes: notes) } else {
    title
    block(spacing: 5pt, grid(columns: node.abreast, column-gutter: 1.3em, ..band.map(rows)))
    notes
  }
  anchored(block(width: 100%, body), if anchor and index == 0 { node.anchor } else { "" })
}

#let prose-table(node, header, cells, ease) = block(spacing: 14pt, {
  set par(leading: 0.45em)
  set text(size: node.size_pt * 1pt)
  table(
    columns: node.widths.map(width => width * 1fr),
    inset: (x: padding, y: (0.45 + 0.2 * ease) * 1em),
    stroke: none,
    fill: (_, y) => if calc.even(y) { tint },
    table.header(..header.map(header-cell)),
    ..cells,
    table.hline(stroke: closing),
  )
})
