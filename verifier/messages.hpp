/// What the verifier says, in English and Chinese. The command and the page both draw on it.
#pragma once

#include "verifier/phrase.hpp"

namespace kmp::verifier::msg {

// clang-format off

// Patterns, texts and conventions

inline constexpr Message the_pattern{"the pattern", "模式串"};
inline constexpr Message the_text{"the text", "主串"};
inline constexpr Message pattern_label{"pattern", "模式串"};
inline constexpr Message invalid_utf8{
    "{} is not valid UTF-8 at byte {}; convert it to UTF-8, or use --bytes to work on raw bytes",
    "{}从第 {} 个字节起不是有效的 UTF-8；请转换为 UTF-8，或用 --bytes 按字节处理"};
inline constexpr Message empty_pattern{
    "the pattern is empty; give at least one character", "模式串为空；请至少给出一个字符"};
inline constexpr Message too_long{
    "{} is past the limit of {} characters; use a shorter one",
    "{}超过了 {} 个字符的上限；请缩短后再试"};
inline constexpr Message too_many_cells{
    "the dfa would have {} cells, past the limit of {}; use another convention",
    "自动机将有 {} 格，超过了 {} 格的上限；请换一种约定"};
inline constexpr Message too_many_comparisons{
    "the search is past the limit of {} comparisons; use a KMP convention such as next0",
    "比较次数超过了 {} 次的上限；请改用 next0 等 KMP 约定"};
inline constexpr Message unknown_convention{
    "no convention is called {}; did you mean {}? `kmp conventions` lists them all",
    "没有名为 {} 的约定；是不是想用 {}？`kmp conventions` 会列出全部约定"};
inline constexpr Message ambiguous_convention{
    "which {0}? Say {0}0 if the table starts with -1, or {0}1 if it starts with 0",
    "是哪一种 {0}？首项为 -1 请写 {0}0，首项为 0 请写 {0}1"};
inline constexpr Message no_table{
    "{} is brute force and has no table; choose a convention such as next1",
    "{} 是朴素匹配，没有表；请选择 next1 等约定"};
inline constexpr Message start_below_base{
    "the start {0} is below the base; positions here count from {1}",
    "起始位置 {0} 太小；这里的位置从 {1} 开始"};
inline constexpr Message swapped{
    "The pattern is longer than the text. Were they swapped? The pattern comes first.",
    "模式串比主串还长，是不是写反了？模式串在前，主串在后。"};
inline constexpr Message nested_loops{
    "nested loops over the alignments 0 … n-m", "双重循环，依次尝试起点 0 … n-m"};
inline constexpr Message two_pointers{
    "two pointers that back up, until the text ends", "双指针，失配后回溯，直到主串结束"};
inline constexpr Message notation{
    "A border is a proper prefix that is also a suffix. For a pattern p of length m, indexed from 0:\n"
    "  b(j)     the length of the longest border of the first j characters; b(0) = -1\n"
    "  s(j)     the length k of the longest such border with p[k] ≠ p[j], or -1; s(m) = b(m)\n"
    "  δ(j, c)  how much of p is matched after its first j characters and then c",
    "相等前后缀指既是真前缀又是后缀的串。设模式串 p 长为 m，下标从 0 开始：\n"
    "  b(j)     前 j 个字符的最长相等前后缀的长度；b(0) = -1\n"
    "  s(j)     其中满足 p[k] ≠ p[j] 的最大长度 k，没有则为 -1；s(m) = b(m)\n"
    "  δ(j, c)  已匹配 j 个字符、再读入 c 之后，p 匹配上的长度"};

// clang-format on

}  // namespace kmp::verifier::msg
