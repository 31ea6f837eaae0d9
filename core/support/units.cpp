#include "units.hpp"

#include <cmath>

namespace pathcolor {

std::string describe_bytes(double bytes) {
  double amount = bytes;
  for (const char* unit : {"bytes", "KiB", "MiB", "GiB", "TiB", "PiB"}) {
    if (amount < 1024) {
      const long tenths = std::lround(amount * 10);
      if (tenths >= 100 || tenths % 10 == 0) return std::to_string((tenths + 5) / 10) + " " + unit;
      return std::to_string(tenths / 10) + "." + std::to_string(tenths % 10) + " " + unit;
    }
    amount /= 1024;
  }
  if (bytes >= 1e300) return "more than 10^300 bytes";
  return "about 10^" + std::to_string(std::lround(std::log10(bytes))) + " bytes";
}

}  // namespace pathcolor
