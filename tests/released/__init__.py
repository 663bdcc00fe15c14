"""What each release promised, recorded from that release and held against today's code."""
