#include "schedule.hpp"

#include <algorithm>
#include <utility>

namespace pathcolor {
namespace {

// Tiles should stay in the second-level cache, and preferably in the first.
constexpr double max_tile_words = 65536;
constexpr double preferred_tile_words = 8192;
// Shorter inner loops are mostly overhead, and shorter reads waste their cache lines.
constexpr double min_run_words = 64;
constexpr double free_rows = 36;
constexpr std::size_t max_steps = 64;
// All sizes then fit a 32-bit size_t.
constexpr double max_table_words = sizeof(std::size_t) == 4 ? 0x1p30 : 0x1p40;

template <class Visit>
void for_each_change(const Step& step, Visit visit) {
  visit(step.tail);
  if (!step.conversion) visit(step.head);
}

class Scheduler {
 public:
  Scheduler(const Plan& plan, std::size_t cell_words)
      : steps_(plan.steps),
        cell_words_(cell_words),
        length_(plan.vertex_count, 1),
        stride_(plan.vertex_count),
        touched_in_(plan.vertex_count, -1),
        next_use_(plan.vertex_count, 0),
        following_use_(plan.steps.size()) {
    for (std::size_t i = steps_.size(); i-- > 0;) {
      following_use_[i] = {next_use_[steps_[i].tail.vertex], next_use_[steps_[i].head.vertex]};
      for_each_change(steps_[i], [&](const AxisChange& axis) { next_use_[axis.vertex] = i; });
    }
  }

  bool finished() const { return next_ == steps_.size(); }

  Pass next_pass() {
    std::size_t words = cell_words_;
    for (const Vertex v : layout_) {
      stride_[v] = words;
      words *= length_[v];
    }
    const std::size_t end = choose_steps(words);
    Pass pass{};
    std::vector<Vertex> tile = choose_runs();
    const std::size_t run_axes = tile.size();
    std::vector<Vertex> outside;
    for (const Vertex v : layout_) {
      if (touched(v)) {
        tile.push_back(v);
      } else if (std::find(tile.begin(), tile.begin() + run_axes, v) == tile.begin() + run_axes) {
        outside.push_back(v);
        pass.tiles.push_back({length_[v], stride_[v]});
      }
    }
    pass.tile_before = words_of(tile, 0, tile.size()) * cell_words_;
    pass.tile_count = words / pass.tile_before;
    describe_gather(tile, pass);
    for (; next_ < end; ++next_) add_move(tile, pass);
    pass.tile_after = words_of(tile, 0, tile.size()) * cell_words_;

    std::erase_if(tile, [&](Vertex v) { return length_[v] == 1; });
    layout_ = std::move(tile);
    layout_.insert(layout_.end(), outside.begin(), outside.end());
    ++pass_number_;
    return pass;
  }

 private:
  bool touched(Vertex v) const { return touched_in_[v] == pass_number_; }

  std::size_t words_of(const std::vector<Vertex>& axes, std::size_t first, std::size_t end) const {
    std::size_t product = 1;
    for (std::size_t i = first; i < end; ++i) product *= length_[axes[i]];
    return product;
  }

  // An arc stays with its conversions, so that their oversized axes are never stored.
  std::size_t end_of_arc(std::size_t i) const {
    while (!steps_[i].completes_arc) ++i;
    return i + 1;
  }

  // Marks the touched axes, and sets rows_ to the largest product of their lengths in the pass.
  std::size_t choose_steps(double untouched_words) {
    double current = 1;
    rows_ = 1;
    std::size_t end = next_;
    while (end < steps_.size() && end - next_ < max_steps) {
      const std::size_t arc_end = end_of_arc(end);
      double peak = rows_;
      std::vector<Vertex> added;
      for (std::size_t i = end; i < arc_end; ++i) {
        for_each_change(steps_[i], [&](const AxisChange& axis) {
          if (!touched(axis.vertex)) {
            touched_in_[axis.vertex] = pass_number_;
            added.push_back(axis.vertex);
            peak *= axis.before;
            current *= axis.before;
            untouched_words /= axis.before;
          }
          current = current / axis.before * axis.after;
        });
        peak = std::max(peak, current);
      }
      const bool fits = peak * std::max<double>(min_run_words, cell_words_) <= max_tile_words;
      if (end > next_ && !(fits && (untouched_words >= min_run_words || peak <= free_rows))) {
        for (const Vertex v : added) touched_in_[v] = -1;
        break;
      }
      rows_ = peak;
      end = arc_end;
    }
    return end;
  }

  // The untouched axes that go into the tile, innermost first: those lowest in the old table.
  std::vector<Vertex> choose_runs() const {
    std::vector<Vertex> axes;
    double words = cell_words_;
    for (const Vertex v : layout_) {
      if (touched(v)) continue;
      const double tile = rows_ * words * length_[v];
      if (tile > (words < min_run_words ? 2 * max_tile_words : preferred_tile_words)) break;
      words *= length_[v];
      axes.push_back(v);
    }
    // The bottom of the old table stays in place if it can be copied in vectors. Above it, axes
    // that will be left alone longest go lowest, so that the next passes can do the same.
    std::size_t kept = 0;
    while (kept < axes.size() && axes[kept] == layout_[kept]) ++kept;
    if (words_of(axes, 0, kept) * cell_words_ < 4) kept = 0;
    std::stable_sort(axes.begin() + kept, axes.end(),
                     [&](Vertex u, Vertex v) { return next_use_[u] > next_use_[v]; });
    return axes;
  }

  void describe_gather(const std::vector<Vertex>& tile, Pass& pass) const {
    pass.run = cell_words_;
    for (const Vertex v : tile) {
      if (pass.gather.empty() && stride_[v] == pass.run) {
        pass.run *= length_[v];
      } else {
        pass.gather.push_back({length_[v], stride_[v]});
      }
    }
  }

  void add_move(std::vector<Vertex>& tile, Pass& pass) {
    const Step& step = steps_[next_];
    const auto place = [&](const AxisChange& axis) -> std::size_t {
      const std::size_t at = std::find(tile.begin(), tile.end(), axis.vertex) - tile.begin();
      if (at == tile.size()) tile.push_back(axis.vertex);
      length_[axis.vertex] = axis.after;
      return at;
    };
    const std::size_t tail = place(step.tail);
    const std::size_t head = step.conversion ? tail : place(step.head);
    next_use_[step.tail.vertex] = following_use_[next_].first;
    if (!step.conversion) {
      next_use_[step.head.vertex] = following_use_[next_].second;
      pass.arc_cells += static_cast<double>(pass.tile_count) * words_of(tile, 0, tile.size());
    }
    const auto [low, high] = std::minmax(tail, head);
    pass.moves.push_back({step, tail > head, words_of(tile, high + 1, tile.size()),
                          words_of(tile, low + 1, high), words_of(tile, 0, low) * cell_words_});
  }

  const std::vector<Step>& steps_;
  std::size_t cell_words_;
  std::vector<Vertex> layout_;  // the table's axes, innermost first
  std::vector<std::size_t> length_, stride_;
  std::vector<int> touched_in_;
  std::vector<std::size_t> next_use_;
  std::vector<std::pair<std::size_t, std::size_t>> following_use_;
  std::size_t next_ = 0;
  int pass_number_ = 0;
  double rows_ = 1;
};

double words_after(const Move& move) {
  const int lengths = move.step.tail.after * (move.step.conversion ? 1 : move.step.head.after);
  return static_cast<double>(move.outer) * move.middle * move.inner * lengths;
}

}  // namespace

Schedule make_schedule(const Plan& plan, std::size_t cell_words) {
  Schedule schedule{plan.k, cell_words, {}, 2.0 * cell_words, 0};
  if (plan.cost.peak_cells * cell_words > max_table_words) {
    schedule.table_words *= plan.cost.peak_cells;
    return schedule;
  }
  for (Scheduler scheduler(plan, cell_words); !scheduler.finished();) {
    const Pass& pass = schedule.passes.emplace_back(scheduler.next_pass());
    const double both = static_cast<double>(pass.tile_before) + pass.tile_after;
    schedule.table_words = std::max(schedule.table_words, both * pass.tile_count);
    schedule.tile_words = std::max<double>(schedule.tile_words, pass.tile_before);
    for (const Move& move : pass.moves) {
      schedule.tile_words = std::max(schedule.tile_words, words_after(move));
    }
  }
  return schedule;
}

}  // namespace pathcolor
