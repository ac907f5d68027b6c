{
  "jobs": [
    {"name": "A", "release": 1, "body": "1 L(R) 2 U(R)"},
    {"body": "[R; 3]", "name": "B"},  # Liu's brackets
    {"wcet": 2, "name": "C", "deadline": 20}
  ],
  "notes": [],
  "opens": {"against": "pcp"}
}
