"""The boxes of each kind of answer, and marking what is typed into them."""
