"""The knowledge packs and the example projects."""
