"""Null laws, the tails and p-values drawn from them, and the engines that count them."""
