#pragma once

#include <string>

namespace pathcolor {

constexpr double mebibyte = 1024.0 * 1024.0;

// A size as people read it: "12 KiB", "3.4 GiB", "about 10^31 bytes".
std::string describe_bytes(double bytes);

}  // namespace pathcolor
