#include "big_integer.hpp"

#include <algorithm>
#include <utility>

namespace pathcolor {

BigInteger::BigInteger(std::int64_t value) : negative_(value < 0) {
  const auto bits = static_cast<std::uint64_t>(value);
  for (std::uint64_t rest = negative_ ? -bits : bits; rest != 0; rest >>= 32) {
    limbs_.push_back(static_cast<std::uint32_t>(rest));
  }
}

BigInteger BigInteger::from_limbs(std::vector<std::uint32_t> limbs) {
  BigInteger result;
  result.limbs_ = std::move(limbs);
  result.normalize();
  return result;
}

void BigInteger::normalize() {
  while (!limbs_.empty() && limbs_.back() == 0) limbs_.pop_back();
  if (limbs_.empty()) negative_ = false;
}

BigInteger BigInteger::operator-() const {
  BigInteger result = *this;
  result.negative_ = !negative_ && !is_zero();
  return result;
}

BigInteger& BigInteger::operator+=(const BigInteger& other) {
  const std::int64_t sign = negative_ == other.negative_ ? 1 : -1;
  limbs_.resize(std::max(limbs_.size(), other.limbs_.size()) + 1);
  std::int64_t carry = 0;
  for (std::size_t i = 0; i < limbs_.size(); ++i) {
    carry += limbs_[i] + (i < other.limbs_.size() ? sign * other.limbs_[i] : 0);
    limbs_[i] = static_cast<std::uint32_t>(carry);
    carry >>= 32;
  }
  if (carry < 0) {  // The other magnitude was larger: the limbs hold a two's complement.
    negative_ = !negative_;
    carry = 0;
    for (auto& limb : limbs_) {
      carry -= limb;
      limb = static_cast<std::uint32_t>(carry);
      carry >>= 32;
    }
  }
  normalize();
  return *this;
}

BigInteger operator*(const BigInteger& a, const BigInteger& b) {
  BigInteger product;
  product.negative_ = a.negative_ != b.negative_;
  product.limbs_.assign(a.limbs_.size() + b.limbs_.size(), 0);
  for (std::size_t i = 0; i < b.limbs_.size(); ++i) {
    std::uint64_t carry = 0;
    for (std::size_t j = 0; j < a.limbs_.size(); ++j) {
      carry += std::uint64_t{b.limbs_[i]} * a.limbs_[j] + product.limbs_[i + j];
      product.limbs_[i + j] = static_cast<std::uint32_t>(carry);
      carry >>= 32;
    }
    product.limbs_[i + a.limbs_.size()] = static_cast<std::uint32_t>(carry);
  }
  product.normalize();
  return product;
}

std::string BigInteger::decimal() const {
  constexpr std::uint32_t billion = 1'000'000'000;
  std::string digits;
  for (BigInteger rest = *this; !rest.is_zero(); rest.normalize()) {
    std::uint64_t remainder = 0;
    for (std::size_t i = rest.limbs_.size(); i-- > 0;) {
      remainder = remainder << 32 | rest.limbs_[i];
      rest.limbs_[i] = remainder / billion;
      remainder %= billion;
    }
    for (int i = 0; i < 9; ++i, remainder /= 10) digits += static_cast<char>('0' + remainder % 10);
  }
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.empty()) return "0";
  if (negative_) digits += '-';
  return {digits.rbegin(), digits.rend()};
}

BigInteger product(std::vector<BigInteger> factors) {
  // Pairing equals keeps most of the products short.
  for (std::size_t i = 0; i + 1 < factors.size(); i += 2) {
    factors.push_back(std::exchange(factors[i], 0) * std::exchange(factors[i + 1], 0));
  }
  return factors.empty() ? 1 : factors.back();
}

}  // namespace pathcolor
