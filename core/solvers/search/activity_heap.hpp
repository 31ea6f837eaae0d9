// The variables of a clause-learning search, by how often they took part in recent conflicts.
#pragma once

#include <numeric>
#include <vector>

namespace pathcolor {

class ActivityHeap {
 public:
  explicit ActivityHeap(int count) : activity_(count), heap_(count), place_(count) {
    std::iota(heap_.begin(), heap_.end(), 0);
    std::iota(place_.begin(), place_.end(), 0);
  }

  bool empty() const { return heap_.empty(); }
  double activity(int variable) const { return activity_[variable]; }

  void insert(int variable) {
    if (place_[variable] >= 0) return;
    heap_.push_back(variable);
    raise(variable, static_cast<int>(heap_.size()) - 1);
  }

  int pop() {
    const int top = heap_.front();
    const int last = heap_.back();
    heap_.pop_back();
    place_[top] = -1;
    const int size = static_cast<int>(heap_.size());
    if (size == 0) return top;
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      child += child + 1 < size && activity_[heap_[child + 1]] > activity_[heap_[child]];
      if (activity_[heap_[child]] <= activity_[last]) break;
      put(heap_[child], at);
      at = child;
    }
    put(last, at);
    return top;
  }

  void bump(int variable) {
    activity_[variable] += increment_;
    if (place_[variable] >= 0) raise(variable, place_[variable]);
  }

  // Makes later bumps count for more than earlier ones.
  void decay() {
    increment_ *= 1.02;
    if (increment_ < 1e100) return;
    for (double& activity : activity_) activity = activity < 1e-100 ? 0 : activity * 1e-100;
    increment_ *= 1e-100;
  }

 private:
  void put(int variable, int at) {
    heap_[at] = variable;
    place_[variable] = at;
  }

  void raise(int variable, int at) {
    for (; at > 0 && activity_[heap_[(at - 1) / 2]] < activity_[variable]; at = (at - 1) / 2) {
      put(heap_[(at - 1) / 2], at);
    }
    put(variable, at);
  }

  std::vector<double> activity_;
  std::vector<int> heap_;
  std::vector<int> place_;  // in heap_, or -1
  double increment_ = 1;
};

}  // namespace pathcolor
