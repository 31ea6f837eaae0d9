// Numbers in the sentences that the methods give as reasons.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "../support/sentence.hpp"

namespace pathcolor {

// "12,000".
std::string grouped(std::int64_t count);

// "1 color", "12,000 colors". The plural adds an s unless it is given.
std::string counted(std::int64_t count, std::string_view one, std::string_view many = "");

}  // namespace pathcolor
