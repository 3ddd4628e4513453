#include "verifier/cli/request.hpp"

#include <algorithm>

#include "verifier/cli/messages.hpp"
#include "verifier/typed.hpp"

namespace kmp::verifier {

Text read_pattern(const Request& request, const Terminal& terminal) {
  Text pattern = read_whole(request.pattern, msg::the_pattern(), request.unit());
  require_pattern(pattern);
  if (request.pattern.file && is_space(pattern.back())) terminal.hint(msg::ends_in_space());
  return pattern;
}

Strings read_strings(const Request& request, const Terminal& terminal) {
  Strings strings{read_pattern(request, terminal),
                  read_whole(request.text, msg::the_text(), request.unit())};
  if (!request.literal && !request.pattern.file && !request.text.file) {
    const auto [pattern, text] = tidy(strings.pattern, strings.text);
    Phrase note;
    const auto adopt = [&](Text& typed, const Text& tidied, Message what) {
      if (typed != tidied) note += msg::read_as(what(), quote(typed = tidied));
    };
    adopt(strings.pattern, pattern, msg::the_pattern);
    adopt(strings.text, text, msg::the_text);
    if (!note.english.empty() && !request.json && !pattern.empty())
      terminal.say(note += msg::literal_hint());
  }
  require_pattern(strings.pattern);
  return strings;
}

Methods named_methods(const Request& request, bool either_base) {
  Methods methods;
  for (const std::string& name : request.conventions) {
    for (const Method* method : either_base ? methods_named(name) : Methods{&method_named(name)}) {
      if (std::ranges::count(methods, method) == 0) methods.push_back(method);
    }
  }
  return methods;
}

}  // namespace kmp::verifier
