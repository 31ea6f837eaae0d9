// The two ways in which the core declines to answer. Both carry a sentence for the user.
#pragma once

#include <stdexcept>
#include <string>

namespace pathcolor {

class InputError : public std::runtime_error {
 public:
  // Lines count from 1; 0 means that the cause lies on no line of a file.
  explicit InputError(const std::string& cause, int line = 0)
      : std::runtime_error(line > 0 ? "line " + std::to_string(line) + ": " + cause : cause),
        line_(line) {}
  int line() const { return line_; }

 private:
  int line_;
};

// `monitor`: the monitor returned false. `work`: a budget counted in steps ran out.
enum class Limit { monitor, memory, work };

class LimitReached : public std::runtime_error {
 public:
  LimitReached(Limit limit, const std::string& reason)
      : std::runtime_error(reason), limit_(limit) {}
  Limit limit() const { return limit_; }

 private:
  Limit limit_;
};

}  // namespace pathcolor
