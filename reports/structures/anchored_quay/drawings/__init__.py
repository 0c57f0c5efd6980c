"""Drawings of the anchored quay wall. The sea is on the left, and x runs landward from the wall."""
