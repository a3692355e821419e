"""What is said of the mistakes that several topics share."""

from camdemo.answers.marking import LEFT_IN_RADIANS

W_LAST = "It puts w last. The expected order is w, x, y, z."
REVERSED = "The factors are in the reverse order. Which one goes on the left?"
LONG_WAY = "That is the long way round. A quaternion and its negative are the same orientation."
LONG_AXIS = "It is right only when the axis has length 1, and this axis has another length."
FULL_ANGLE = "It uses the full angle. A quaternion holds half of the angle of its turn."
ONLY_HALF = "It is only half of the angle. A quaternion holds half of the angle of its turn."
OTHER_WAY = "It gives the inverse rotation: it turns the other way."
TRANSPOSED = "It gives the inverse rotation: rows and columns are exchanged."
RADIANS = LEFT_IN_RADIANS
NUMBER_BY_NUMBER = "It multiplies number by number. Multiply each term by every term of the other."
SUBTRACTED = "It subtracts the quaternions, which gives no rotation. Multiply by an inverse."
