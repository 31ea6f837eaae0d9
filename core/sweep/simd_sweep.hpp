// Runs a schedule. The sampler and the weighted sweep differ only in their conversions.
#pragma once

#include <functional>
#include <memory>
#include <span>

#include "../support/monitor.hpp"
#include "kernels.hpp"

namespace pathcolor {

using Converter = std::function<void(const Move& move, const Word* in, Word* out)>;

class SimdSweep {
 public:
  // Allocates schedule.bytes(), which the caller has compared with its limit. The schedule must
  // outlive the sweep.
  explicit SimdSweep(const Schedule& schedule);

  // Starts from 1 in every lane and returns the last cell. The pulse advances by the plan's cells.
  std::span<const Word> run(Field field, const Converter& convert, Pulse& pulse);

 private:
  void run_pass(const Pass& pass, Field field, const Converter& convert, const Word* in, Word* out,
                Pulse& pulse);

  const Schedule& schedule_;
  std::size_t table_words_, tile_words_;
  // Not a vector: zeroing would touch pages that only the largest tables need.
  std::unique_ptr<Word[]> memory_;
  std::vector<std::size_t> offsets_;
};

}  // namespace pathcolor
