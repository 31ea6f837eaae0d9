// Just enough of a big integer for exact κ values and counts of colorings.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace pathcolor {

class BigInteger {
 public:
  BigInteger(std::int64_t value = 0);
  // A non-negative number from its base-2^32 digits, least significant first.
  static BigInteger from_limbs(std::vector<std::uint32_t> limbs);

  BigInteger& operator+=(const BigInteger& other);
  BigInteger& operator-=(const BigInteger& other) { return *this += -other; }
  BigInteger operator-() const;
  friend BigInteger operator+(BigInteger a, const BigInteger& b) { return a += b; }
  friend BigInteger operator-(BigInteger a, const BigInteger& b) { return a -= b; }
  friend BigInteger operator*(const BigInteger& a, const BigInteger& b);
  bool operator==(const BigInteger& other) const = default;

  bool is_zero() const { return limbs_.empty(); }
  std::string decimal() const;

 private:
  void normalize();

  std::vector<std::uint32_t> limbs_;
  bool negative_ = false;
};

BigInteger product(std::vector<BigInteger> factors);

}  // namespace pathcolor
