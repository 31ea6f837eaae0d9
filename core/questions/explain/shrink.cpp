#include "shrink.hpp"

#include <algorithm>
#include <set>
#include <utility>

#include "../../solvers/steps.hpp"

namespace pathcolor {
namespace {

// A hard question waits for the next pass, since the easy ones may make it needless. The first pass
// gives each this many first budgets; a judgement.
constexpr double first_patience = 256;

// An edge by its ends, the later one first, or a vertex as both ends.
using Item = std::pair<Vertex, Vertex>;

Item item_of(Vertex u, Vertex v) { return {std::max(u, v), std::min(u, v)}; }

class Shrinker {
 public:
  Shrinker(Subgraph part, Oracle& oracle, Budget budget, const ShrinkListener& listener)
      : part_(std::move(part)), oracle_(oracle), budget_(budget), listener_(listener) {}

  void run() {
    listener_(part_, false);
    for (double patience = first_patience * first_budget(part_.graph); budget_.left() > 0;
         patience *= 4) {
      postponed_.clear();
      drop(Kind::vertices, patience);
      drop(Kind::edges, patience);
      postponed_.clear();
      if (open(Kind::edges).empty()) return listener_(part_, true);
    }
  }

 private:
  enum class Kind { vertices, edges };

  // By its names in the whole graph, which last while the part changes.
  Item named(Item item) const {
    return item_of(part_.origin[item.first], part_.origin[item.second]);
  }

  // Those that may yet go, in increasing order.
  std::vector<Item> open(Kind kind) const {
    std::vector<Item> items;
    for (Vertex v = 0; v < part_.graph.vertex_count(); ++v) {
      if (kind == Kind::vertices) items.emplace_back(v, v);
      for (const Vertex u : part_.graph.neighbors(v)) {
        if (kind == Kind::edges && u < v) items.emplace_back(v, u);
      }
    }
    std::erase_if(items, [&](Item item) {
      return needed_.count(named(item)) + postponed_.count(named(item)) > 0;
    });
    return items;
  }

  // The vertices keep their numbers, so a vertex goes by losing its edges. `items` is sorted.
  Subgraph without(std::span<const Item> items) const {
    const auto goes = [&](Item item) {
      return std::binary_search(items.begin(), items.end(), item);
    };
    std::vector<Arc> arcs = part_.graph.arcs();
    std::erase_if(arcs, [&](Arc arc) {
      const auto [u, v] = arc;
      return goes({u, u}) || goes({v, v}) || goes(item_of(u, v));
    });
    return {{part_.graph.vertex_count(), std::move(arcs)}, part_.origin};
  }

  void drop(Kind kind, double patience) {
    std::size_t batch = max_edges;
    for (auto items = open(kind); !items.empty() && budget_.left() > 0; items = open(kind)) {
      batch = std::min(batch, (items.size() + 1) / 2);
      const Subgraph rest = without(std::span(items).last(batch));
      const Solution answer = oracle_.ask(rest, std::min(patience, budget_.left()));
      if (answer.verdict == Verdict::not_colorable) {
        part_ = oracle_.peeled(rest);
        listener_(part_, false);
        batch *= 2;
      } else if (batch > 1) {
        batch /= 2;
      } else if (answer.coloring) {
        needed_.insert(named(items.back()));
        rotate(*answer.coloring, items.back().first);
      } else {
        postponed_.insert(named(items.back()));
      }
    }
  }

  // The only neighbor that has this color, if exactly one has.
  std::optional<Vertex> only_rival(const Coloring& coloring, Vertex v, int color) const {
    std::optional<Vertex> rival;
    for (const Vertex u : part_.graph.neighbors(v)) {
      if (coloring[u] != color) continue;
      if (rival) return {};
      rival = u;
    }
    return rival;
  }

  // All conflicts of the coloring are at `start`. Follows single conflicts from there, depth first.
  void rotate(Coloring coloring, Vertex start) {
    struct Visit {
      Vertex vertex;
      int own_color;
      int next_color = 0;
    };
    for (std::vector<Visit> path{{start, coloring[start]}}; !path.empty();) {
      const Vertex v = path.back().vertex;
      const int color = path.back().next_color++;
      if (color == oracle_.k()) {
        coloring[v] = path.back().own_color;
        path.pop_back();
      } else if (oracle_.lists().allows(part_.origin[v], color)) {
        oracle_.pulse().advance(100 + part_.graph.degree(v));
        const std::optional<Vertex> rival = only_rival(coloring, v, color);
        if (!rival || !needed_.insert(named({v, *rival})).second) continue;
        needed_.insert({named({v, v}), named({*rival, *rival})});
        coloring[v] = color;
        path.push_back({*rival, color});
      }
    }
  }

  Subgraph part_;
  Oracle& oracle_;
  Budget budget_;
  const ShrinkListener& listener_;
  std::set<Item> needed_;  // without one of these, the part and all smaller ones are colorable
  std::set<Item> postponed_;
};

}  // namespace

void shrink(Subgraph part, Oracle& oracle, Budget budget, const ShrinkListener& listener) {
  Shrinker(std::move(part), oracle, budget, listener).run();
}

}  // namespace pathcolor
