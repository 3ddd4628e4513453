/// What only the command says, in English and Chinese.
#pragma once

#include "verifier/messages.hpp"

namespace kmp::verifier::msg {

// clang-format off

// Help

inline constexpr Message about{
    "Knuth-Morris-Pratt tables and searches, in every textbook's convention.",
    "按各本教材的约定计算 KMP 的表并进行匹配。"};
inline constexpr Message usage{"Usage: kmp COMMAND [OPTIONS]", "用法：kmp 命令 [选项]"};
inline constexpr Message more_help{
    "`kmp COMMAND --help` gives a command's options, and `kmp --version` the version.",
    "`kmp 命令 --help` 显示该命令的选项，`kmp --version` 显示版本。"};
inline constexpr Message example{"Example: kmp {}", "示例：kmp {}"};
inline constexpr Message about_table{"Show a pattern's tables side by side", "并排显示模式串的各种表"};
inline constexpr Message about_find{"Find a pattern in a text", "在主串中查找模式串"};
inline constexpr Message about_conventions{
    "List the conventions and their books", "列出各种约定及其出处"};
inline constexpr Message help_json{"Answer in JSON", "以 JSON 输出"};
inline constexpr Message help_pattern{"The pattern", "模式串"};
inline constexpr Message help_text{"The text", "主串"};
inline constexpr Message help_pattern_file{
    "Read the pattern from a file; - is standard input", "从文件读取模式串；- 表示标准输入"};
inline constexpr Message help_file{
    "Read the text from a file; - is standard input", "从文件读取主串；- 表示标准输入"};
inline constexpr Message help_bytes{"Count bytes, not characters", "按字节而不是字符计"};
inline constexpr Message help_convention{
    "A convention, such as next1; see `kmp conventions`", "约定，如 next1；见 `kmp conventions`"};
inline constexpr Message help_all{"Show every table, not only the core five", "显示全部的表，而不只是常用的五种"};
inline constexpr Message help_first{"Stop at the first match", "找到第一处即停止"};
inline constexpr Message help_from{"Start at this position", "从这个位置开始"};
inline constexpr Message help_no_overlap{
    "Skip matches that overlap an earlier one", "跳过与前一处重叠的匹配"};
inline constexpr Message help_count{"Print only the number of matches", "只输出匹配的个数"};

// Arguments and files

inline constexpr Message unknown_command{
    "no command is called {}; `kmp --help` lists them", "没有名为 {} 的命令；`kmp --help` 会列出全部命令"};
inline constexpr Message no_command{
    "a command is needed, as in `kmp table abaabcac`; `kmp --help` lists them",
    "请给出命令，例如 `kmp table abaabcac`；`kmp --help` 会列出全部命令"};
inline constexpr Message bad_arguments{
    "{}; see `kmp {} --help`", "参数有误（{}）；请看 `kmp {} --help`"};
inline constexpr Message extra_argument{
    "unexpected argument {}; put quotes round a string with spaces, and -- before one that starts with -",
    "多余的参数 {}；含空格的串请加引号，以 - 开头的串请在前面加 --"};
inline constexpr Message missing{
    "{} is missing; for example: kmp {}", "缺少{}；示例：kmp {}"};
inline constexpr Message stdin_twice{
    "only one of the pattern and the text can come from standard input",
    "模式串和主串只能有一个来自标准输入"};
inline constexpr Message cannot_read{"cannot read {}: {}", "无法读取 {}：{}"};
inline constexpr Message cannot_write{"cannot write the output: {}", "无法写出结果：{}"};
inline constexpr Message out_of_memory{
    "there is not enough memory; use a smaller input", "内存不足；请减小输入"};

// Answers

inline constexpr Message no_match{"No match.", "没有找到。"};
inline constexpr Message convention_heading{"{} (base {}): {}", "{}（下标从 {} 开始）：{}"};
inline constexpr Message also_called{"  called    {}", "  别名  {}"};
inline constexpr Message found_in{"  found in  {}", "  出处  {}"};

// clang-format on

}  // namespace kmp::verifier::msg
