#include "verifier/judge/c_source.hpp"

#include <algorithm>
#include <map>
#include <regex>
#include <set>
#include <span>
#include <utility>

namespace kmp::verifier {
namespace {

using Tokens = std::span<const std::string>;
using CForm = CType::Form;

bool is_name_byte(char c) { return is_latin(c) || is_digit(c) || c == '_'; }
bool is_name(const std::string& token) { return is_name_byte(token[0]) && !is_digit(token[0]); }
bool has_token(Tokens tokens, std::string_view token) {
  return std::find(tokens.begin(), tokens.end(), token) != tokens.end();
}

/// Names, numbers, `::` and single signs, without comments, literals and directives.
std::vector<std::string> tokens_of(std::string_view rest) {
  const auto skip_to = [&](std::string_view end, std::size_t from) {
    for (; from < rest.size() && !rest.substr(from).starts_with(end); ++from)
      from += rest[from] == '\\' && end != "*/" ? 1 : 0;
    rest.remove_prefix(std::min(from + end.size(), rest.size()));
  };
  std::vector<std::string> tokens;
  while (!rest.empty()) {
    if (rest.starts_with("//") || rest.starts_with('#')) {
      skip_to("\n", 1);
    } else if (rest.starts_with("/*")) {
      skip_to("*/", 2);
    } else if (rest.starts_with('"') ||
               (rest.starts_with('\'') && rest.substr(1, 6).find('\'') != std::string_view::npos)) {
      skip_to(rest.substr(0, 1), 1);
    } else {
      const std::size_t name =
          std::find_if_not(rest.begin(), rest.end(), is_name_byte) - rest.begin();
      const std::size_t size = rest.starts_with("::") ? 2 : std::max<std::size_t>(name, 1);
      if (rest[0] > ' ') tokens.emplace_back(rest.substr(0, size));
      rest.remove_prefix(size);
    }
  }
  return tokens;
}

/// The place after the bracket that closes the one at `open`.
std::size_t past_bracket(Tokens tokens, std::size_t open) {
  Int depth = 0;
  for (std::size_t k = open; k < tokens.size(); ++k) {
    depth += among(U"({[", tokens[k][0]) ? 1 : among(U")}]", tokens[k][0]) ? -1 : 0;
    if (depth == 0) return k + 1;
  }
  return tokens.size();
}

std::vector<Tokens> split_at(Tokens tokens, std::string_view separator) {
  std::vector<Tokens> parts;
  std::size_t start = 0;
  for (std::size_t k = 0; k <= tokens.size();
       k = k < tokens.size() && among(U"({[", tokens[k][0]) ? past_bracket(tokens, k) : k + 1) {
    if (k < tokens.size() && tokens[k] != separator) continue;
    if (k > start) parts.push_back(tokens.subspan(start, k - start));
    start = k + 1;
  }
  return parts;
}

Tokens before(Tokens tokens, std::string_view token) {
  return tokens.first(std::find(tokens.begin(), tokens.end(), token) - tokens.begin());
}

std::string spelt(Tokens tokens) {
  std::string text;
  for (const std::string& token : tokens) text += token + ' ';
  return text;
}

struct Declared {
  CType type;
  std::string name;
};

class Scanner {
 public:
  std::vector<CFunction> scan(Tokens tokens) {
    // Strings are read in at s + 1 by programs that index them from 1.
    const std::regex at_1(
        R"(\b((scanf|f?gets|strlen|strcpy|\w*(read|input)\w*) \( ([^()]*, )?|cin [^()]*> > (\( )?)\w+ \+ 1 )");
    for (const Tokens statement : split_statements(tokens)) {
      const std::string text = spelt(statement.first(std::min<std::size_t>(statement.size(), 100)));
      reads_at_1_ = reads_at_1_ || std::regex_search(text, at_1);
    }
    scope(tokens, "", "", 0);
    for (CFunction& function : functions_) add_constructor(function);
    return std::move(functions_);
  }

 private:
  static std::vector<Tokens> split_statements(Tokens tokens) {
    std::vector<Tokens> statements;
    for (; !tokens.empty();
         tokens = tokens.subspan(std::min(statements.back().size() + 1, tokens.size())))
      statements.push_back(before(tokens, ";"));
    return statements;
  }

  CType type_of(Tokens tokens) const {
    static const std::set<std::string> ignored = {"const",   "static",    "inline",   "extern",
                                                  "virtual", "constexpr", "register", "&",
                                                  "typedef", "explicit"};
    static const std::regex sequence(R"((std :: )?(vector|deque) < [\w: ]+> )");
    static const std::regex integer(
        R"((std :: )?((unsigned|signed|long|short|int|s?size_t|ptrdiff_t|u?int\d+_t|ll|LL|Status) )+)");
    std::vector<std::string> words;
    Int pointers = 0;
    for (const std::string& token : tokens) {
      pointers += token == "*" ? 1 : 0;
      if (token != "*" && !ignored.contains(token)) words.push_back(token);
    }
    const std::string name = spelt(words);
    CType type;
    if (const auto known = words.empty() ? types_.end() : types_.find(words.back());
        known != types_.end()) {
      type = known->second;
      if (type.pointers == 0 || type.char_array) type.name = name;
    } else {
      type.name = name;
      type.form = name == "void "                       ? CForm::nothing
                  : name == "bool " || name == "_Bool " ? CForm::boolean
                  : name.ends_with("char ")             ? CForm::character
                  : name.ends_with("string ") || name.ends_with("string_view ")
                      ? CForm::string_class
                  : std::regex_match(name, sequence) && !has_token(words, "string") &&
                          !has_token(words, "char")
                      ? CForm::vector
                  : std::regex_match(name, integer) ? CForm::integer
                                                    : CForm::other;
    }
    type.pointers += pointers;
    return type;
  }

  /// `const char *s`, `int next[]`. A declarator after a comma takes its type from `shared`.
  Declared declared(Tokens tokens, const Tokens* shared = nullptr) const {
    tokens = before(tokens, "=");
    const Tokens head = before(tokens, "[");
    if (head.empty()) return {};
    std::vector<std::string> type(head.begin(), head.end() - 1);
    if (shared != nullptr) type.insert(type.begin(), shared->begin(), shared->end());
    Declared result{type_of(type), head.back()};
    result.type.pointers += std::count(tokens.begin(), tokens.end(), "[");
    return result;
  }

  /// Each name of `int a[10], *b, n`, with whether it is an array.
  std::vector<std::pair<Declared, bool>> declarations(Tokens statement) const {
    std::vector<std::pair<Declared, bool>> all;
    Tokens type;
    for (const Tokens part : split_at(statement, ",")) {
      all.emplace_back(declared(part, all.empty() ? nullptr : &type),
                       has_token(before(part, "="), "["));
      const Tokens head = before(before(part, "="), "[");
      if (all.size() == 1 && !head.empty()) type = before(head.first(head.size() - 1), "*");
    }
    return all;
  }

  void statement(Tokens tokens, bool member) {
    if (tokens.size() > 3 && tokens[0] == "using" && tokens[2] == "=")
      types_[tokens[1]] = type_of(tokens.subspan(3));
    if (has_token(before(tokens, "["), "(")) return;
    for (auto [found, array] : declarations(tokens)) {
      found.type.char_array =
          found.type.char_array || (array && found.type.form == CForm::character);
      const bool table = (found.type.form == CForm::integer && found.type.pointers == 1 && array) ||
                         (found.type.form == CForm::vector && found.type.pointers == 0);
      if (tokens[0] == "typedef") {
        types_[found.name] = found.type;
      } else if (table && !has_token(tokens, "const")) {
        tables_[found.name] = member;
      }
    }
  }

  /// A struct of characters and a length is a string.
  CType struct_type(Tokens body) const {
    CType type;
    for (const Tokens member : split_at(body, ";")) {
      if (has_token(member, "(")) return {};
      for (const auto& [found, array] : declarations(member)) {
        if (found.type.form == CForm::character && found.type.pointers == 1) {
          type.characters = found.name;
          type.on_heap = !array;
        } else if (found.type.form == CForm::integer &&
                   (type.length.empty() || name_key(found.name).starts_with("len"))) {
          type.length = found.name;
        }
      }
    }
    if (!type.characters.empty() && !type.length.empty()) type.form = CForm::string_struct;
    return type;
  }

  void scope(Tokens tokens, const std::string& space, const std::string& owner, Int depth) {
    constexpr Int deepest = 8;
    while (!tokens.empty() && depth < deepest) {
      if (tokens.size() > 1 && tokens[1] == ":") {  // public:
        tokens = tokens.subspan(2);
        continue;
      }
      const Tokens head = before(before(tokens, ";"), "{");
      std::size_t end = std::min(head.size() + 1, tokens.size());
      if (head.size() == tokens.size() || tokens[head.size()] == ";") {
        if (!head.empty()) statement(head, !owner.empty());
      } else {
        end = past_bracket(tokens, head.size());
        const Tokens body =
            tokens.subspan(head.size() + 1, std::max(end, head.size() + 2) - head.size() - 2);
        block(head, body, before(tokens.subspan(end), ";"), space, owner, depth);
      }
      tokens = tokens.subspan(end);
    }
  }

  void block(Tokens head, Tokens body, Tokens tail, const std::string& space,
             const std::string& owner, Int depth) {
    if (head.empty()) return;
    if (has_token(before(head, "("), "=")) return statement(before(head, "="), !owner.empty());
    if (has_token(head, "(")) return function(head, body, space, owner);
    const Tokens named = before(head, ":");
    const std::string name = named.size() > 1 && named.back() != "struct" ? named.back() : "";
    if (head[0] == "namespace" || head[0] == "extern")
      return scope(body, name.empty() ? space : space + name + "::", "", depth + 1);
    if (head[0] == "template" || !(has_token(head, "struct") || has_token(head, "class"))) return;
    const CType type = types_[name] = struct_type(body);
    for (const Tokens alias : head[0] == "typedef" ? split_at(tail, ",") : std::vector<Tokens>{}) {
      CType& named_type = types_[alias.back()] = type;
      named_type.pointers = has_token(alias, "*") ? 1 : 0;
      named_type.name = name.empty() ? tail[0] + ' ' : "struct " + name + ' ';
    }
    if (type.form == CForm::other && !name.empty()) scope(body, space, space + name, depth + 1);
  }

  static Parameter::Type plain_type(const CType& type) {
    using Type = Parameter::Type;
    if (type.form == CForm::integer)
      return type.pointers == 0 ? Type::number : type.pointers == 1 ? Type::array : Type::other;
    if (type.form == CForm::vector && type.pointers == 0) return Type::list;
    const bool string = type.form == CForm::character ? type.pointers == 1
                        : type.form == CForm::string_struct
                            ? type.pointers <= 1
                            : type.form == CForm::string_class && type.pointers == 0;
    return string ? Type::string : Type::other;
  }

  /// Plain C strings start at 1 only where the file shows it: otherwise that is the fault.
  std::vector<Storage> storages_of(const CType& type, const std::string& name, Tokens body) const {
    if (type.form == CForm::string_struct) return {Storage::from_1, Storage::from_0};
    if (type.form != CForm::character) return {Storage::from_0};
    for (std::size_t k = 1; k + 3 < body.size(); ++k) {
      const bool compared = k > 1 && among(U"=!", body[k - 2][0]) && body[k - 1] == "=";
      const bool bound = among(U"<>=-", body[k - 1][0]) && !compared && body[k] == name &&
                         spelt(body.subspan(k + 1, 3)) == "[ 0 ] ";
      if (bound) return {Storage::length_in_0, Storage::from_0};
    }
    if (type.char_array) return {Storage::length_in_0, Storage::from_0};
    return reads_at_1_ ? std::vector{Storage::from_1, Storage::from_0}
                       : std::vector{Storage::from_0};
  }

  void function(Tokens head, Tokens body, const std::string& space, const std::string& owner) {
    Tokens front = before(head, "(");
    if (front.empty() || !is_name(front.back()) || has_token(front, "operator") ||
        has_token(front, "~"))
      return;
    CFunction found;
    const std::string& name = front.back();
    const bool outside = front.size() > 2 && front[front.size() - 2] == "::";
    found.owner = outside ? space + front[front.size() - 3] : owner;
    found.own_name = found.owner.empty() ? space + name : name;
    found.name = found.owner.empty() ? found.own_name : found.owner + "::" + name;
    found.result = type_of(front.first(front.size() - (outside ? 3 : 1)));
    const std::size_t close = std::max(past_bracket(head, front.size()), front.size() + 2);
    for (const Tokens part :
         split_at(head.subspan(front.size() + 1, close - front.size() - 2), ",")) {
      if (has_token(part, "=") || spelt(part) == "void ") break;
      const auto [type, parameter] = declared(part);
      found.types.push_back(type);
      found.parameters.push_back(
          {parameter, front[0] == "template" ? Parameter::Type::other : plain_type(type)});
      if (found.parameters.back().type == Parameter::Type::string && found.storages.size() == 1)
        found.storages = storages_of(type, parameter, body);
    }
    for (std::size_t k = 0; k + 1 < body.size(); ++k) {
      const auto same = [&](const Parameter& p) { return p.name == body[k]; };
      if (k > 0 && body[k - 1] == "int" && tables_.contains(body[k]))
        break;  // a local of that name
      if (found.global_table.empty() && tables_.contains(body[k]) && body[k + 1] == "[" &&
          std::none_of(found.parameters.begin(), found.parameters.end(), same))
        found.global_table = body[k];
    }
    found.table_is_member = !found.global_table.empty() && tables_.at(found.global_table);
    const bool constructs = found.owner == name || found.owner.ends_with("::" + name);
    if (constructs) {
      const auto at = constructors_.try_emplace(found.owner, found).first;
      if (found.parameters.empty()) at->second = found;
    } else if (name != "main") {
      functions_.push_back(std::move(found));
    }
  }

  void add_constructor(CFunction& function) const {
    const auto found = constructors_.find(function.owner);
    if (found == constructors_.end()) return;
    const CFunction& constructor = found->second;
    function.parameters.insert(function.parameters.begin(), constructor.parameters.begin(),
                               constructor.parameters.end());
    function.types.insert(function.types.begin(), constructor.types.begin(),
                          constructor.types.end());
    function.constructor_parameters = std::ssize(constructor.types);
  }

  std::map<std::string, CType> types_;
  std::map<std::string, bool> tables_;  // whether each is a member
  std::map<std::string, CFunction> constructors_;
  std::vector<CFunction> functions_;
  bool reads_at_1_ = false;
};

}  // namespace

std::vector<CFunction> scan_c(const std::string& source) {
  return Scanner().scan(tokens_of(source));
}

}  // namespace kmp::verifier
