import { Dialog } from "./ui/dialog.tsx";

const keys = [
  ["C  D  M  X", "Color, draw, move, erase"],
  ["0 to 9", "Paint the vertex at the cursor"],
  ["P", "Pin it, or set its list"],
  ["←  →  in Answer", "Move a name to another color"],
  ["Arrows, Enter", "Move the cursor, click there"],
  ["V  E", "Next vertex, next edge"],
  ["Shift+Enter", "Add to the selection"],
  ["Shift+arrows", "Move the selection"],
  ["N or F2", "Rename (or double-click)"],
  ["R", "Reverse an arc"],
  ["Delete", "Delete; in Color, unpaint"],
  ["Ctrl+A, Esc", "Select all, nothing"],
  ["L  F  +  −", "Lay out, fit, zoom"],
  ["Ctrl+Z, Ctrl+Y", "Undo, redo"],
  ["Ctrl+V", "Open a pasted graph or link"],
  ["Ctrl+Enter", "Run or stop"],
];

function Method() {
  return (
    <ol>
      <li>
        <b>The question.</b> Can each vertex get one of k colors so that no edge joins two of the
        same?
      </li>
      <li>
        <b>Bags.</b> Sweep through the graph, holding only the vertices that still have edges ahead.
        Those held at one moment are a bag. The classical method lists every coloring of the bag,
        about k<sup>width</sup> of them.
      </li>
      <li>
        <b>Count arcs instead.</b> Give each edge a direction, and each vertex a random target w
        from 0 to k&nbsp;−&nbsp;1. Among the sets of arcs in which every vertex has
        out&nbsp;−&nbsp;in&nbsp;≡&nbsp;w (mod k), κ(w) is the number of even ones minus the number
        of odd ones.
      </li>
      <li>
        <b>Why the table is smaller.</b> A vertex's running score, out&nbsp;−&nbsp;in, must be
        reachable by its arcs so far, and fixable by its arcs to come. One of those two groups has
        at most Δ/2 arcs, where Δ is the largest degree. So a window of at most ⌊Δ/2⌋&nbsp;+&nbsp;1
        values is left, whatever k is.
      </li>
      <li>
        <b>Why one hit is a proof.</b> Take the product of (1&nbsp;−&nbsp;x<sub>u</sub>/x
        <sub>v</sub>) over the arcs u→v, and let the colors be the k numbers with x<sup>k</sup>
        &nbsp;=&nbsp;1. Two neighbors of one color make a factor 0, so without a coloring the
        product is always 0. Multiplied out, its coefficients are the κ(w). So a single
        κ(w)&nbsp;≠&nbsp;0 shows that a coloring exists.
      </li>
      <li>
        <b>Why more colorings are slower.</b> Each coloring adds one term to κ(w), and the terms
        point in different directions, so they can cancel. With s colorings, the chance of a hit can
        be as low as 1/s. So many misses mean “no coloring, or very many”. The other methods can
        tell which.
      </li>
    </ol>
  );
}

export function Help({ onClose }: { onClose(): void }) {
  return (
    <Dialog title="How it works" wide onClose={onClose}>
      <div class="help">
        <Method />
        <div>
          <h3>Keys, with the drawing in focus</h3>
          <dl>
            {keys.map(([key, meaning]) => (
              <div key={key}>
                <dt>
                  <kbd>{key}</kbd>
                </dt>
                <dd>{meaning}</dd>
              </div>
            ))}
          </dl>
          <p class="muted">
            Tapping two vertices in turn also joins them. Scroll or pinch to zoom.
          </p>
        </div>
        <div class="references">
          <h3>References</h3>
          <p>
            The sampler: A. Björklund,{" "}
            <cite>Coloring Graphs having Few Colorings over Path Decompositions</cite>, SWAT 2016.
            It varies a theorem of N. Alon and M. Tarsi (1992). The weighted sweep follows an idea
            of B. Jansen and J. Nederlof,{" "}
            <cite>Computing the Chromatic Number Using Graph Decompositions via Matrix Rank</cite>,
            ESA 2018.
          </p>
        </div>
      </div>
    </Dialog>
  );
}
