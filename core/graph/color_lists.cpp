#include "color_lists.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <string>
#include <utility>

#include "../support/errors.hpp"

namespace pathcolor {

void ColorLists::restrict(Vertex v, std::vector<int> colors) {
  if (v < 0) throw InputError("A list belongs to a vertex below 0.");
  std::sort(colors.begin(), colors.end());
  colors.erase(std::unique(colors.begin(), colors.end()), colors.end());
  std::erase_if(colors, [&](int color) { return !allows(v, color); });
  if (v >= lists_.size()) lists_.resize(v + 1);
  lists_[v] = std::move(colors);
}

bool ColorLists::strike(Vertex v, int color, int k) {
  if (is_free(v)) restrict(v, colors(v, k));
  return std::erase(*lists_[v], color) > 0;
}

bool ColorLists::allows(Vertex v, int color) const {
  return is_free(v) || std::binary_search(lists_[v]->begin(), lists_[v]->end(), color);
}

bool ColorLists::allow(const Coloring& coloring) const {
  for (Vertex v = 0; v < coloring.size(); ++v) {
    if (!allows(v, coloring[v])) return false;
  }
  return true;
}

std::vector<int> ColorLists::colors(Vertex v, int k) const {
  if (!is_free(v)) return *lists_[v];
  std::vector<int> all(k);
  std::iota(all.begin(), all.end(), 0);
  return all;
}

bool ColorLists::covers(Vertex v, Vertex u) const {
  if (is_free(v) || is_free(u)) return is_free(v);
  return std::includes(lists_[v]->begin(), lists_[v]->end(), lists_[u]->begin(), lists_[u]->end());
}

ColorLists ColorLists::induced(const std::vector<Vertex>& vertices) const {
  ColorLists result;
  for (Vertex v = 0; v < vertices.size(); ++v) {
    if (!is_free(vertices[v])) result.restrict(v, *lists_[vertices[v]]);
  }
  return result;
}

ColorLists ColorLists::renamed(const std::vector<int>& names) const {
  ColorLists result = *this;
  for (auto& list : result.lists_) {
    if (!list) continue;
    for (int& color : *list) color = names[color];
    std::sort(list->begin(), list->end());
  }
  return result;
}

std::vector<int> ColorLists::earlier_twins(int k) const {
  std::vector<std::vector<Vertex>> holders(k);
  for (Vertex v = 0; v < lists_.size(); ++v) {
    if (is_free(v)) continue;
    for (const int color : *lists_[v]) holders[color].push_back(v);
  }
  std::map<std::vector<Vertex>, int> latest;
  std::vector<int> twins(k);
  for (int color = 0; color < k; ++color) {
    int& twin = latest.try_emplace(std::move(holders[color]), -1).first->second;
    twins[color] = std::exchange(twin, color);
  }
  return twins;
}

void ColorLists::validate(int vertex_count, int k) const {
  if (lists_.size() > vertex_count) {
    throw InputError("There is a list for vertex " + std::to_string(lists_.size() - 1) +
                     ", which the graph does not have.");
  }
  for (const auto& list : lists_) {
    if (!list || list->empty() || (list->front() >= 0 && list->back() < k)) continue;
    throw InputError("A list has the color " +
                     std::to_string(list->front() < 0 ? list->front() : list->back()) +
                     ", but the colors go from 0 to " + std::to_string(k - 1) + ".");
  }
}

}  // namespace pathcolor
