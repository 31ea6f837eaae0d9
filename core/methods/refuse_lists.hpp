#pragma once

#include <string>

#include "solution.hpp"

namespace pathcolor {

// For a question that has no meaning with lists, and must not pass over them.
inline void refuse_lists(const Settings& settings, const std::string& question) {
  if (settings.lists.any()) throw InputError(question + " takes no pins or lists.");
}

}  // namespace pathcolor
