#include "drawing.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <numeric>
#include <random>

namespace pathcolor {
namespace {

using Points = std::vector<Point>;
using Hops = std::vector<std::uint16_t>;

constexpr int descent_rounds = 24;
constexpr double last_step = 0.02;
constexpr int separating_rounds = 60;
// Dense graphs would otherwise put vertices on top of each other.
constexpr double clearance = 0.62;
constexpr double component_gap = 0.9;
// A tighter frame tangles sparse graphs, and lines vertices up on the edges of others.
constexpr double slack = 1.45;
// Any screen shows a frame of this side at full size.
constexpr double small_side = 6;
constexpr double frame_growth = 1.002;
constexpr int packing_rounds = 1500;

// Appends the component of `start` to `order`, breadth first, and notes its distances.
void walk_from(const Graph& graph, Vertex start, std::vector<Vertex>& order, Hops& hops) {
  order.push_back(start);
  for (std::size_t i = order.size() - 1; i < order.size(); ++i) {
    for (const Vertex u : graph.neighbors(order[i])) {
      if (u == start || hops[u] > 0) continue;
      hops[u] = hops[order[i]] + 1;
      order.push_back(u);
    }
  }
}

// Moves two points toward the distance `wanted`, by the fraction `rate` of what is missing.
void relax(Point& p, Point& q, double wanted, double rate) {
  const double dx = p.x == q.x ? 1e-6 : p.x - q.x;
  const double dy = p.y - q.y;
  const double pull = rate / 2 * (1 - wanted / std::sqrt(dx * dx + dy * dy));
  p = {p.x - pull * dx, p.y - pull * dy};
  q = {q.x + pull * dx, q.y + pull * dy};
}

Points descend(const Graph& component) {
  const int n = component.vertex_count();
  std::vector<Hops> hops(n, Hops(n));
  double diameter = 1;
  for (Vertex v = 0; v < n; ++v) {
    std::vector<Vertex> order;
    walk_from(component, v, order, hops[v]);
    diameter = std::max<double>(diameter, hops[v][order.back()]);
  }
  // The standard fixes this generator's values.
  std::minstd_rand generator;  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  const auto unit = [&] { return static_cast<double>(generator()) / std::minstd_rand::modulus; };
  Points points(n);
  for (Point& p : points) p = {unit(), unit()};
  const double first_step = diameter * diameter;
  for (int round = 0; round < descent_rounds; ++round) {
    const double step =
        first_step * std::pow(last_step / first_step, round / (descent_rounds - 1.0));
    for (int turn = 0; turn < n; ++turn) {
      const auto i = static_cast<int>(unit() * n);
      const auto first = static_cast<int>(unit() * n);
      for (int offset = 0; offset < n; ++offset) {
        const int j = (first + offset) % n;
        const double d = hops[i][j];
        if (d > 0) relax(points[i], points[j], d, std::min(1.0, step / (d * d)));
      }
    }
  }
  return points;
}

// One pass from left to right. Returns whether it moved anything.
bool push_apart(Points& points) {
  std::vector<int> order(points.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(order.begin(), order.end(),
                   [&](int a, int b) { return points[a].x < points[b].x; });
  bool crowded = false;
  for (std::size_t i = 0; i < order.size(); ++i) {
    Point& p = points[order[i]];
    for (std::size_t j = i + 1; j < order.size() && points[order[j]].x - p.x < clearance; ++j) {
      Point& q = points[order[j]];
      if (std::hypot(p.x - q.x, p.y - q.y) >= clearance) continue;
      relax(p, q, clearance * 1.1, 1);
      crowded = true;
    }
  }
  return crowded;
}

// Moves the top left corner to the origin. Returns the other corner.
Point move_to_origin(Points& points) {
  Point least{std::numeric_limits<double>::max(), std::numeric_limits<double>::max()};
  for (const Point& p : points) least = {std::min(least.x, p.x), std::min(least.y, p.y)};
  Point most;
  for (Point& p : points) {
    p = {p.x - least.x, p.y - least.y};
    most = {std::max(most.x, p.x), std::max(most.y, p.y)};
  }
  return most;
}

// Turns the long axis level, and moves the points to the origin likewise.
Point level(Points& points) {
  const auto n = static_cast<double>(points.size());
  Point mean;
  for (const auto [x, y] : points) mean = {mean.x + x / n, mean.y + y / n};
  double skew = 0;
  double stretch = 0;
  for (const auto [x, y] : points) {
    skew += 2 * (x - mean.x) * (y - mean.y);
    stretch += (x - mean.x) * (x - mean.x) - (y - mean.y) * (y - mean.y);
  }
  const double angle = std::atan2(skew, stretch) / 2;
  for (Point& p : points) {
    p = {p.x * std::cos(angle) + p.y * std::sin(angle),
         p.y * std::cos(angle) - p.x * std::sin(angle)};
  }
  return move_to_origin(points);
}

struct DrawnComponent {
  std::vector<Vertex> members;
  Points points;
  Point size;
};

std::vector<DrawnComponent> draw_components(const Graph& graph) {
  std::vector<DrawnComponent> drawn;
  Hops hops(graph.vertex_count());
  for (Vertex v = 0; v < graph.vertex_count(); ++v) {
    if (hops[v] > 0) continue;
    auto& [members, points, size] = drawn.emplace_back();
    walk_from(graph, v, members, hops);
    points = descend(induced(graph, members));
    int round = 0;
    while (round < separating_rounds && push_apart(points)) ++round;
    const Point corner = level(points);
    size = {corner.x + component_gap, corner.y + component_gap};
  }
  return drawn;
}

}  // namespace

std::optional<std::vector<Point>> draw_graph(const Graph& graph) {
  if (graph.vertex_count() > max_drawn_vertices) return std::nullopt;
  std::vector<DrawnComponent> drawn = draw_components(graph);
  std::stable_sort(drawn.begin(), drawn.end(),
                   [](const auto& a, const auto& b) { return a.size.y > b.size.y; });
  double area = 0;
  for (const DrawnComponent& component : drawn) area += component.size.x * component.size.y;
  const double shelf_width = 1.15 * std::sqrt(area);
  Points result(graph.vertex_count());
  Point at;
  double bottom = 0;
  for (const auto& [members, points, size] : drawn) {
    if (at.x > 0 && at.x + size.x / 2 > shelf_width) at = {0, bottom};
    for (std::size_t i = 0; i < members.size(); ++i) {
      result[members[i]] = {at.x + points[i].x, at.y + points[i].y};
    }
    at.x += size.x;
    bottom = std::max(bottom, at.y + size.y);
  }
  return result;
}

std::vector<Point> make_room(std::vector<Point> points, Point room) {
  // In these units the ellipses are the discs that push_apart keeps clear.
  const Point unit{room.x / clearance, room.y / clearance};
  // Names are wide, so the long axis stands upright.
  for (Point& p : points) std::swap(p.x, p.y);
  const double area = slack * room.x * room.y * static_cast<double>(points.size());
  double side = std::max(small_side, std::sqrt(area));
  for (int round = 0; round < packing_rounds; ++round, side *= frame_growth) {
    const Point size = move_to_origin(points);
    const Point frame{std::max(side - room.x, room.x) / unit.x, (side - room.y) / unit.y};
    const Point squeeze{frame.x / std::max(frame.x, size.x), frame.y / std::max(frame.y, size.y)};
    for (Point& p : points) p = {p.x * squeeze.x, p.y * squeeze.y};
    if (!push_apart(points)) break;
  }
  for (Point& p : points) p = {p.x * unit.x, p.y * unit.y};
  return points;
}

}  // namespace pathcolor
