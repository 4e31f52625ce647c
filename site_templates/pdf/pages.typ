// Chooses every page break of a document at once, so that no page is left part empty.
//
// The body is cut into pieces, each measured. A page takes a run of pieces at one `ease`, from -1 to 1,
// which closes or opens the rows of its tables, its drawings and its gaps until the page is full.
#import "nodes.typ": render
#import "tables.typ": band-table, row-count, row-growth

#let page-width = 178mm
#let page-height = (297mm - 24mm - 19mm - 3pt).pt()
#let gap-growth = 0.7
#let fewest-rows = 5
// A chapter starts on the next page unless so much of it fits on this one.
#let least-opening = 170

// What a break costs, against 1 for a page that is a tenth empty.
#let cost = (before-lead: -0.3, in-long-table: 0.7, in-short-table: 5, title-at-foot: 5, shared-page: 2, split-sheet: 30, never: 1e6)

#let height-of(body) = measure(block(width: page-width, body)).height.pt()

#let gap-above(node) = if node.kind == "heading" {
  if node.rank == 1 { 30 } else if node.rank == 2 { 20 } else { 15 }
} else if node.kind in ("paragraph", "lead-in", "list", "small") { 10 } else { 13 }

#let whole-piece(node) = {
  let height = height-of(render(node))
  let elastic = node.kind in ("drawing", "beside", "facts", "prose-table", "table")
  (
    node: node,
    height: height,
    grow: if elastic { height-of(render(node, ease: 1)) - height } else { 0 },
    shrink: 0,
    head: 0,
    cut: none,
  )
}

// A band of a table. One that is a single panel comes as runs of rows; `head` is what a page repeats.
#let band-pieces(node, index) = {
  let band = node.bands.at(index)
  let rows = calc.max(..band.map(row-count))
  let wraps = band.any(panel => panel.wraps)
  let measured(from, to) = height-of(band-table(node, index, from: from, to: to))
  let head = if node.abreast == 1 { measured(0, 0) } else { 0 }
  let first = measured(0, 1)
  let line = if rows > 1 and not wraps { measured(0, 2) - first } else { 0 }
  let inner = if node.abreast == 1 { range(fewest-rows, rows - fewest-rows + 1, step: 2) } else { () }
  let ends = (0, ..inner, rows)
  ends.windows(2).map(((from, to)) => (
    node: node,
    band: index,
    from: from,
    to: to,
    height: if wraps { measured(from, to) - head } else { first - head + (to - from - 1) * line },
    grow: (to - from) * 2 * row-growth.open * node.size_pt,
    shrink: (to - from) * 2 * row-growth.close * node.size_pt,
    head: head,
    cut: if from == 0 { none } else if band.first().long { cost.in-long-table } else { cost.in-short-table },
  ))
}

#let pieces-of(body) = {
  let pieces = ()
  let before = none
  for node in body {
    if node.kind == "fillers" {
      pieces.at(-1).fillers = node.blocks.map(one => whole-piece(one) + (gap: gap-above(one)))
      continue
    }
    let own = if node.kind != "table" { (whole-piece(node),) } else {
      range(node.bands.len()).map(index => band-pieces(node, index)).flatten()
    }
    for piece in own {
      let led = before != none and before.kind in ("heading", "lead-in")
      let is-heading = node.kind == "heading"
      pieces.push(piece + (
        gap: if piece.cut != none { 0 } else if led { 11 } else { gap-above(node) },
        break-cost: if piece.cut != none { piece.cut } else if led or node.kind == "closing" { cost.never }
          else if is-heading { cost.before-lead } else if node.kind == "callout" { cost.in-short-table } else { 0 },
        opens-sheet: is-heading and node.new_page,
        fillers: (),
      ))
      before = node
    }
  }
  pieces
}

// For each count of pieces, the cheapest pages that hold them: the last one's start, ease and fillers.
#let best-pages(pieces) = {
  let best = ((cost: 0),) + (none,) * pieces.len()
  for start in range(pieces.len()) {
    let first = pieces.at(start)
    let spent = best.at(start).cost + if start > 0 { first.break-cost } else { 0 }
    let (height, grow, shrink) = (0, 0, 0)
    let (title-at, shared) = (none, false)
    for end in range(start, pieces.len()) {
      let piece = pieces.at(end)
      if end > start and piece.node.at("rank", default: 0) == 1 { title-at = height }
      height += piece.height + if end == start or piece.cut == none { piece.head } else { 0 }
      grow += piece.grow
      shrink += piece.shrink
      if end > start {
        height += piece.gap
        grow += piece.gap * gap-growth
        if piece.opens-sheet { (shared, spent) = (true, spent + cost.shared-page) }
        if height - shrink > page-height { break }
      }
      let is-last = end + 1 == pieces.len()
      let fixed = spent
      // A series or a table of pulleys starts a page, unless all of it fits under what is there.
      if shared and not is-last and not pieces.at(end + 1).opens-sheet { fixed += cost.split-sheet }
      if title-at != none and not is-last and height - title-at < least-opening { fixed += cost.title-at-foot }
      let (slack, give) = (page-height - height, grow)
      for count in range(piece.fillers.len() + 1) {
        if count > 0 {
          let filler = piece.fillers.at(count - 1)
          slack -= filler.height + filler.gap
          give += filler.grow + filler.gap * gap-growth
          if slack < 0 { break }
        }
        let ease = calc.clamp(slack / calc.max(if slack < 0 { shrink } else { give }, 0.01), -1, 1)
        let empty = calc.max(0, slack - give) / page-height
        let total = fixed + 0.5 + 2 * ease * ease + calc.pow(empty * if is-last { 8 } else { 10 }, 2)
        if best.at(end + 1) == none or total < best.at(end + 1).cost {
          best.at(end + 1) = (cost: total, start: start, ease: ease, fillers: piece.fillers.slice(0, count))
        }
      }
    }
  }
  best
}

#let one-page(pieces, ease) = {
  let from = none
  for (at, piece) in pieces.enumerate() {
    if at > 0 and piece.cut == none { v(piece.gap * (1 + gap-growth * calc.max(ease, 0)) * 1pt) }
    let body = if "band" not in piece { render(piece.node, ease: calc.max(ease, 0)) } else {
      if from == none { from = piece.from }
      if at + 1 == pieces.len() or pieces.at(at + 1).cut == none {
        band-table(piece.node, piece.band, from: from, to: piece.to, ease: ease, anchor: from == 0)
        from = none
      }
    }
    if body != none { block(width: 100%, spacing: 0pt, body) }
  }
}

#let paged(body) = context {
  let pieces = pieces-of(body)
  let best = best-pages(pieces)
  let (pages, end) = ((), pieces.len())
  while end > 0 {
    let (start, ease, fillers, ..) = best.at(end)
    pages.push(one-page(pieces.slice(start, end) + fillers, ease))
    end = start
  }
  pages.rev().join(pagebreak())
}
