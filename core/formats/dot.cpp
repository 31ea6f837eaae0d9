#include "dot.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "../support/errors.hpp"
#include "dot_tokens.hpp"

namespace pathcolor::formats {
namespace {

// Listing a subgraph's nodes rereads its mentions, and so does listing each subgraph around it.
constexpr int max_rereads = 10 * max_edges;

class DotGraph {
 public:
  DotGraph(DotTokens& tokens, GraphFile& file)
      : tokens_(tokens), file_(file), first_text_(file.node_texts.size()) {}

  // Returns the number of vertices and mentions of edges.
  std::int64_t read() {
    tokens_.accept(DotTokens::strict);
    if (!tokens_.accept(DotTokens::graph) && !tokens_.accept(DotTokens::digraph)) {
      tokens_.fail_for_want_of("\"graph\" or \"digraph\"");
    }
    file_.names.push_back(tokens_.is_id() ? kept(tokens_.take_id()) : std::string_view());
    read_body(0);
    builder_.finish(file_);
    return builder_.vertex_count() + edge_mentions_;
  }

 private:
  // A stretch of `mentions_`, chained to the one before: a named subgraph may be opened again.
  struct Stretch {
    int from;
    int to;
    int previous;
  };

  // A name means one subgraph only among the children of one parent.
  struct Named {
    int scope;
    int last;  // its last stretch
  };

  std::string_view kept(std::string_view name) {
    return tokens_.is_in_text(name) ? name : file_.unescaped.emplace_front(name);
  }

  void read_body(int depth) {
    check_nesting(depth, 0);
    if (!tokens_.accept('{')) tokens_.fail_for_want_of("\"{\"");
    while (!tokens_.accept('}')) {
      if (tokens_.accept(DotTokens::graph) || tokens_.accept(DotTokens::node) ||
          tokens_.accept(DotTokens::edge)) {
        if (!tokens_.is('[')) tokens_.fail_for_want_of("\"[\"");
        read_attributes(-1);
      } else if (!tokens_.accept(';')) {
        if (tokens_.is(DotTokens::end)) tokens_.fail_for_want_of("\"}\"");
        read_statement(depth);
      }
      if (depth == 0) mentions_.resize(last_mention_);
    }
  }

  // The nodes on either side of an edge operator are the top of the stack `ends_`.
  void read_statement(int depth) {
    const std::size_t tails = ends_.size();
    // A label for several nodes names none of them.
    Vertex described = -1;
    if (tokens_.is_id()) {
      const std::string_view first = tokens_.take_id();
      if (tokens_.accept('=')) {
        tokens_.take_id();
        return;
      }
      push_nodes(first);
      if (ends_.size() == tails + 1 && !tokens_.is(DotTokens::link)) described = ends_.back();
    } else {
      push_subgraph(depth, false);
    }
    while (tokens_.accept(DotTokens::link)) {
      const std::size_t heads = ends_.size();
      if (tokens_.is('{') || tokens_.is(DotTokens::subgraph)) {
        push_subgraph(depth, true);
      } else {
        push_nodes(tokens_.take_id());
      }
      edge_mentions_ += static_cast<std::int64_t>(heads - tails) * (ends_.size() - heads);
      check_mention_count(edge_mentions_, 0);
      for (std::size_t t = tails; t < heads; ++t) {
        for (std::size_t h = heads; h < ends_.size(); ++h) builder_.add_arc(ends_[t], ends_[h]);
      }
      ends_.erase(ends_.begin() + tails, ends_.begin() + heads);
    }
    ends_.resize(tails);
    read_attributes(described);
  }

  // Once for each `list_`.
  void push(Vertex v) {
    if (std::exchange(pushed_for_[v], list_) != list_) ends_.push_back(v);
  }

  // Nodes parted by commas, each perhaps with a port.
  void push_nodes(std::string_view first) {
    ++list_;
    for (std::string_view name = first;; name = tokens_.take_id()) {
      const Vertex v = builder_.vertex(name, 0);
      if (v == pushed_for_.size()) {
        pushed_for_.push_back(0);
        file_.node_texts.emplace_back();
      }
      mentions_.push_back(v);
      push(v);
      while (tokens_.accept(':')) tokens_.take_id();
      if (!tokens_.accept(',')) return;
    }
  }

  // Pushes nothing unless it is an end of an edge.
  void push_subgraph(int depth, bool is_head) {
    const bool keyword = tokens_.accept(DotTokens::subgraph);
    if (!keyword && !tokens_.is('{')) tokens_.fail_for_want_of("A name");
    int* last = nullptr;
    const int parent = scope_;
    scope_ = ++scopes_;
    if (keyword && tokens_.is_id()) {
      const std::pair<int, std::string> name(parent, tokens_.take_id());
      Named& named = subgraphs_.emplace(name, Named{scope_, -1}).first->second;
      scope_ = named.scope;
      last = &named.last;
    }
    const auto from = static_cast<int>(mentions_.size());
    if (!last || tokens_.is('{')) read_body(depth + 1);
    scope_ = parent;
    const Stretch newest{from, static_cast<int>(mentions_.size()), last ? *last : -1};
    if (last && newest.to > from) {
      *last = static_cast<int>(stretches_.size());
      stretches_.push_back(newest);
      last_mention_ = newest.to;
    }
    if (!is_head && !tokens_.is(DotTokens::link)) return;
    std::vector<Stretch> parts{newest};
    while (parts.back().previous >= 0) parts.push_back(stretches_[parts.back().previous]);
    ++list_;
    for (auto part = parts.rbegin(); part != parts.rend(); ++part) {
      rereads_ += 1 + part->to - part->from;
      if (rereads_ > max_rereads) {
        fail(0, {"The subgraphs in edges are over the limit of 10,000,000 mentions of nodes."});
      }
      for (int i = part->from; i < part->to; ++i) push(mentions_[i]);
    }
  }

  void read_attributes(Vertex described) {
    if (!tokens_.is('[')) return;
    NodeText text = described < 0 ? NodeText() : file_.node_texts[first_text_ + described];
    std::optional<std::string_view> label;
    bool html = false;
    while (tokens_.accept('[')) {
      while (!tokens_.accept(']')) {
        const std::string_view key = tokens_.take_id();
        const bool is_label = described >= 0 && is_word(key, "label");
        const bool is_position = described >= 0 && is_word(key, "pos");
        const bool is_shape = is_word(key, "shape");
        const bool valued = tokens_.accept('=');
        if (is_label) html = tokens_.is(DotTokens::html);
        const std::string_view value = valued ? tokens_.take_id() : std::string_view();
        if (is_label) label = kept(value);
        if (is_position) split_position(kept(value), text);
        if (is_shape && is_one_of(value, "record mrecord")) has_records_ = true;
        if (!tokens_.accept(',')) tokens_.accept(';');
      }
    }
    // A record's label is a layout of fields.
    if (label && !(has_records_ && label->find_first_of("|{<") != label->npos)) {
      text.label = *label;
      text.html = html;
    }
    if (described >= 0) file_.node_texts[first_text_ + described] = text;
  }

  static void split_position(std::string_view position, NodeText& text) {
    for (std::string_view* coordinate : {&text.x, &text.y}) {
      *coordinate = position.substr(0, position.find_first_of(",!"));
      position.remove_prefix(std::min(position.size(), coordinate->size() + 1));
    }
  }

  DotTokens& tokens_;
  GraphFile& file_;
  std::size_t first_text_;
  GraphBuilder builder_;
  std::vector<Vertex> ends_;
  std::vector<int> pushed_for_;
  int list_ = 0;
  std::vector<Vertex> mentions_;
  int last_mention_ = 0;  // that a named subgraph still needs
  std::map<std::pair<int, std::string>, Named> subgraphs_;
  int scope_ = 0;
  int scopes_ = 0;
  std::vector<Stretch> stretches_;
  std::int64_t edge_mentions_ = 0;
  int rereads_ = 0;
  bool has_records_ = false;
};

}  // namespace

GraphFile read_dot(std::string_view text) {
  GraphFile file;
  file.format = "dot";
  DotTokens tokens(text);
  try {
    std::int64_t elements = 0;
    do {
      elements += DotGraph(tokens, file).read();
      check_graph_count(static_cast<int>(file.names.size()), elements);
      tokens.accept(';');
    } while (!tokens.is(DotTokens::end));
  } catch (const InputError& error) {
    // Lines are counted only when a limit needs one.
    if (error.line() > 0) throw;
    fail(tokens.line(), {error.what()});
  }
  return file;
}

}  // namespace pathcolor::formats
